// Each library's source for a list of models, written as its own documentation would have it.
import { Ajv } from 'ajv'
import standalone from 'ajv/dist/standalone/index.js'
import addFormats from 'ajv-formats'
import { fieldsOf, type Model, type Shape } from './models.ts'
import { PYTHON_IMPORTS, pythonOf } from './python.ts'

export interface Library {
  readonly name: string
  /** Files, of which `models.js` exports each model under its name. */
  files(models: readonly Model[]): Record<string, string>
  /** Functions over `Model`. `validate` gives the issues of a value, each with a `message`, or nothing. */
  readonly use: { readonly imports?: string; readonly is: string; readonly validate: string }
}

const text = JSON.stringify
const given = (value: unknown, write: string) => (value === undefined ? [] : [write])

function declare(imports: string, models: readonly Model[], write: (shape: Shape) => string, object: ObjectWriter) {
  const lines = models.map((model) => {
    const value = 'alias' in model ? write(model.alias) : object(fieldsOf(model.fields), model.closed)
    return `export const ${model.name} = ${value}\n`
  })
  return { 'models.js': `${imports}\n${lines.join('')}` }
}

type ObjectWriter = (fields: ReturnType<typeof fieldsOf>, closed?: boolean) => string

function zod(shape: Shape): string {
  switch (shape.kind) {
    case 'string':
    case 'integer':
    case 'number':
      return [
        `z.${shape.kind === 'integer' ? 'int' : shape.kind}()`,
        ...given(shape.min, `min(${shape.min})`),
        ...given(shape.max, `max(${shape.max})`),
        ...(shape.kind === 'string' ? given(shape.pattern, `regex(/${shape.pattern}/)`) : []),
      ].join('.')
    case 'datetime':
      return 'z.iso.datetime({ offset: true, local: true })'
    case 'choice':
      return shape.values.length > 1 ? `z.enum(${text(shape.values)})` : `z.literal(${text(shape.values[0])})`
    case 'list':
      return `z.array(${zod(shape.of)})`
    case 'map':
      return `z.record(z.string(), ${zod(shape.of)})`
    case 'nullable':
      return `${zod(shape.of)}.nullable()`
    case 'model':
      return shape.name
    case 'tagged':
      return `z.discriminatedUnion(${text(shape.key)}, [${shape.names}])`
    default:
      return `z.${shape.kind}()`
  }
}

function valibot(shape: Shape): string {
  const pipe = (...steps: string[]) => (steps.length > 1 ? `v.pipe(${steps})` : steps[0])
  switch (shape.kind) {
    case 'string':
      return pipe(
        'v.string()',
        ...given(shape.min, `v.minLength(${shape.min})`),
        ...given(shape.max, `v.maxLength(${shape.max})`),
        ...given(shape.pattern, `v.regex(/${shape.pattern}/)`),
      )
    case 'integer':
    case 'number':
      return pipe(
        'v.number()',
        ...(shape.kind === 'integer' ? ['v.integer()'] : []),
        ...given(shape.min, `v.minValue(${shape.min})`),
        ...given(shape.max, `v.maxValue(${shape.max})`),
      )
    case 'boolean':
      return 'v.boolean()'
    case 'choice':
      return shape.values.length > 1 ? `v.picklist(${text(shape.values)})` : `v.literal(${text(shape.values[0])})`
    case 'list':
      return `v.array(${valibot(shape.of)})`
    case 'map':
      return `v.record(v.string(), ${valibot(shape.of)})`
    case 'nullable':
      return `v.nullable(${valibot(shape.of)})`
    case 'model':
      return shape.name
    case 'tagged':
      return `v.variant(${text(shape.key)}, [${shape.names}])`
    default:
      return pipe('v.string()', `v.${shape.kind === 'datetime' ? 'isoTimestamp' : shape.kind}()`)
  }
}

function arktype(shape: Shape): string {
  switch (shape.kind) {
    case 'string':
      return [
        `type("string")`,
        ...given(shape.min, `atLeastLength(${shape.min})`),
        ...given(shape.max, `atMostLength(${shape.max})`),
        ...given(shape.pattern, `matching(/${shape.pattern}/)`),
      ].join('.')
    case 'integer':
    case 'number':
      return [
        `type("number${shape.kind === 'integer' ? '.integer' : ''}")`,
        ...given(shape.min, `atLeast(${shape.min})`),
        ...given(shape.max, `atMost(${shape.max})`),
      ].join('.')
    case 'choice':
      return `type.enumerated(...${text(shape.values)})`
    case 'list':
      return `${arktype(shape.of)}.array()`
    case 'map':
      return `type({ "[string]": ${arktype(shape.of)} })`
    case 'nullable':
      return `${arktype(shape.of)}.or("null")`
    case 'model':
      return shape.name
    case 'tagged':
      return `type.or(${shape.names})`
    default:
      return `type("${{ boolean: 'boolean', email: 'string.email', uuid: 'string.uuid', datetime: 'string.date.iso' }[shape.kind]}")`
  }
}

function typebox(shape: Shape): string {
  switch (shape.kind) {
    case 'choice':
      return shape.values.length > 1 ? `Type.Enum(${text(shape.values)})` : `Type.Literal(${text(shape.values[0])})`
    case 'list':
      return `Type.Array(${typebox(shape.of)})`
    case 'map':
      return `Type.Record(Type.String(), ${typebox(shape.of)})`
    case 'nullable':
      return `Type.Union([${typebox(shape.of)}, Type.Null()])`
    case 'model':
      return shape.name
    case 'tagged':
      return `Type.Union([${shape.names}])`
    default: {
      const { type, ...options } = jsonSchema(shape)
      return `Type.${type.replace(/./, (first) => first.toUpperCase())}(${text(options)})`
    }
  }
}

function jsonSchema(shape: Shape): any {
  switch (shape.kind) {
    case 'string':
      return { type: 'string', minLength: shape.min, maxLength: shape.max, pattern: shape.pattern }
    case 'integer':
    case 'number':
      return { type: shape.kind, minimum: shape.min, maximum: shape.max }
    case 'boolean':
      return { type: 'boolean' }
    case 'choice':
      return { enum: shape.values }
    case 'list':
      return { type: 'array', items: jsonSchema(shape.of) }
    case 'map':
      return { type: 'object', additionalProperties: jsonSchema(shape.of) }
    case 'nullable':
      return { anyOf: [jsonSchema(shape.of), { type: 'null' }] }
    case 'model':
      return { $ref: shape.name }
    case 'tagged':
      return {
        type: 'object',
        discriminator: { propertyName: shape.key },
        oneOf: shape.names.map(($ref) => ({ $ref })),
      }
    default:
      return { type: 'string', format: shape.kind === 'datetime' ? 'date-time' : shape.kind }
  }
}

function ajvStandalone(models: readonly Model[]): string {
  const ajv = addFormats(new Ajv({ allErrors: true, discriminator: true, code: { source: true, esm: true } }))
  for (const model of models) {
    const fields = 'fields' in model ? fieldsOf(model.fields) : []
    const schema =
      'alias' in model
        ? jsonSchema(model.alias)
        : {
            type: 'object',
            properties: Object.fromEntries(fields.map(({ key, shape }) => [key, jsonSchema(shape)])),
            required: fields.filter(({ optional }) => !optional).map(({ key }) => key),
            additionalProperties: !model.closed,
          }
    ajv.addSchema(JSON.parse(text(schema)), model.name)
  }
  return standalone(ajv, Object.fromEntries(models.map(({ name }) => [name, name])))
}

const entries = (
  fields: ReturnType<typeof fieldsOf>,
  write: (shape: Shape) => string,
  optional: (value: string) => string,
) =>
  `{ ${fields.map((field) => `${field.key}: ${field.optional ? optional(write(field.shape)) : write(field.shape)}`)} }`

export const ours: Library = {
  name: 'py-schema',
  files: (models) => ({
    'models.py': PYTHON_IMPORTS + models.map(pythonOf).join(''),
    'models.js': `export { ${models.map(({ name }) => name)} } from 'virtual:py-schema/models'`,
  }),
  use: { is: '(value) => Model.is(value)', validate: '(value) => Model.validate(value).issues' },
}

export const peers: readonly Library[] = [
  {
    name: 'Zod',
    files: (models) =>
      declare(
        `import * as z from 'zod'`,
        models,
        zod,
        (fields, closed) =>
          `z.${closed ? 'strictObject' : 'object'}(${entries(fields, zod, (value) => `${value}.optional()`)})`,
      ),
    use: {
      is: '(value) => Model.safeParse(value).success',
      validate: '(value) => Model.safeParse(value).error?.issues',
    },
  },
  {
    name: 'Valibot',
    files: (models) =>
      declare(
        `import * as v from 'valibot'`,
        models,
        valibot,
        (fields, closed) =>
          `v.${closed ? 'strictObject' : 'object'}(${entries(fields, valibot, (value) => `v.optional(${value})`)})`,
      ),
    use: {
      imports: `import * as v from 'valibot'`,
      is: '(value) => v.is(Model, value)',
      validate: '(value) => v.safeParse(Model, value).issues',
    },
  },
  {
    name: 'ArkType',
    files: (models) =>
      declare(
        `import { type } from 'arktype'`,
        models,
        arktype,
        (fields, closed) =>
          `type(${entries(fields, arktype, (value) => `${value}.optional()`)})${closed ? '.onUndeclaredKey("reject")' : ''}`,
      ),
    use: {
      imports: `import { type } from 'arktype'`,
      is: '(value) => Model.allows(value)',
      validate: '(value) => { const result = Model(value); return result instanceof type.errors ? result : undefined }',
    },
  },
  {
    name: 'TypeBox',
    files: (models) =>
      declare(
        `import * as Type from 'typebox'`,
        models,
        typebox,
        (fields, closed) =>
          `Type.Object(${entries(fields, typebox, (value) => `Type.Optional(${value})`)}${closed ? ', { additionalProperties: false }' : ''})`,
      ),
    use: {
      imports: `import { Compile } from 'typebox/compile'\nconst compiled = Compile(Model)`,
      is: '(value) => compiled.Check(value)',
      validate: '(value) => (compiled.Check(value) ? undefined : compiled.Errors(value))',
    },
  },
  {
    name: 'Stock Ajv',
    files: (models) => ({ 'models.js': ajvStandalone(models) }),
    use: { is: '(value) => Model(value)', validate: '(value) => (Model(value) ? undefined : Model.errors)' },
  },
]
