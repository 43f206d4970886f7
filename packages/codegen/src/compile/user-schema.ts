// Compiles a JSON Schema from the `types` option with Ajv's own keywords, to an expression that needs no `require`.
import type { JsonSchema } from '@py-schema/core'
import type { Format } from 'ajv'
import { code, load } from './load-ajv.ts'
import type { Helper } from './vocabulary.ts'
import type { Writer } from './writer.ts'

export class InvalidSchemaError extends Error {}

const REQUIRED: Readonly<Record<string, Helper>> = { equal: 'sameJson', ucs2length: 'codePoints' }

/** Ajv writes the other formats, which are regular expressions, into the code. */
const FORMAT_HELPERS: Readonly<Record<string, Helper>> = {
  date: 'rfc3339Date',
  time: 'rfc3339Time',
  'date-time': 'rfc3339DateTime',
  'iso-time': 'isoTime',
  'iso-date-time': 'isoDateTime',
  byte: 'paddedBase64',
  regex: 'regexSource',
  int32: 'int32',
  int64: 'int64',
}

function formats(): Record<string, Format> {
  const { fullFormats } = load('ajv-formats/dist/formats.js')
  const reference = (fullFormats['uri-reference'] as RegExp).source
  // A URI is a reference with a scheme and something after it, and the reference's pattern alone lets in a quote.
  const uri = new RegExp(`^(?=[a-z][a-z0-9+.-]*:[^?#])(?!.*")${reference}`, 'i')
  return { ...fullFormats, uri, float: true, double: true }
}

const ANNOTATION = /^(?:title|description|default|examples?|\$comment|deprecated|readOnly|writeOnly|x-.*)$/
const HOLDS_DATA = /^(?:enum|const)$/
const HOLDS_NAMES = /^(?:properties|patternProperties|definitions|\$defs|dependencies)$/

/** Ajv copies the schema into the code, where descriptions and defaults have no place. */
function withoutAnnotations(schema: unknown, isNames = false): unknown {
  if (Array.isArray(schema)) return schema.map((each) => withoutAnnotations(each))
  if (typeof schema !== 'object' || schema === null) return schema
  const entries = Object.entries(schema).filter(([key]) => isNames || !ANNOTATION.test(key))
  return Object.fromEntries(
    entries.map(([key, value]) => [
      key,
      !isNames && HOLDS_DATA.test(key) ? value : withoutAnnotations(value, !isNames && HOLDS_NAMES.test(key)),
    ]),
  )
}

function standalone(schema: JsonSchema): string {
  const ajv = new (load('ajv').Ajv)({
    allErrors: true,
    strictTypes: false,
    strictTuples: false,
    allowMatchingProperties: true,
    logger: false,
    formats: formats(),
    code: { source: true, lines: true, formats: code('formats') },
  })
  try {
    const validate = ajv.compile(withoutAnnotations(schema) as JsonSchema)
    if ('$async' in validate) throw new Error('$async is not supported')
    return load('ajv/dist/standalone/index.js').default(ajv, validate)
  } catch (cause) {
    throw new InvalidSchemaError(`${JSON.stringify(schema)} is not valid draft-07: ${(cause as Error).message}`, {
      cause,
    })
  }
}

export function compileUserSchema(schema: JsonSchema, writer: Writer): string {
  const [, result, body] = /^"use strict";\nmodule\.exports = (\w+);\n.*\n([^]*)$/.exec(standalone(schema))!
  const linked = body!
    .replace(
      /^(const \w+ = )require\("ajv\/dist\/runtime\/(\w+)"\)\.default;/gm,
      (_, start, name) => `${start}${writer.helper(REQUIRED[name]!)};`,
    )
    .replace(/^(const \w+ = )formats(?:\.|\[")([\w-]+)(?:"])?;/gm, (_, start, name) => {
      const helper = writer.helper(FORMAT_HELPERS[name]!)
      const isWrapped = typeof formats()[name] === 'object'
      return `${start}${isWrapped ? `{ validate: ${helper} }` : helper};`
    })
  return `/*#__PURE__*/ (() => {\n${linked}\nreturn ${result};\n})()`
}
