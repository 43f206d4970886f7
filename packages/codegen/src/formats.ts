// Picks the smallest runtime check that covers a format and its options.
import type { Bounds, DecimalType, Format, FormatType, Json } from '@py-schema/core'
import type * as checks from './runtime/formats/index.ts'

/** Generated code calls `helper(value, ...args)`, which also checks the value's JavaScript type. */
export interface FormatCheck {
  readonly helper: keyof typeof checks
  readonly args: readonly Json[]
}

export const formatCheck = (type: FormatType | DecimalType): FormatCheck =>
  type.kind === 'decimal' ? decimalCheck(type) : stringCheck(type.format)

function stringCheck(format: Format): FormatCheck {
  switch (format.name) {
    case 'datetime':
      if (format.strict) return call('strictDatetimeFormat', boundsOf(format), format.zone)
      if (isBounded(format)) return call('boundedDatetimeFormat', boundsOf(format), format.zone)
      return format.zone ? call('zonedDatetimeFormat', format.zone) : call('datetimeFormat')
    case 'date':
      if (format.strict) return call('strictDateFormat', boundsOf(format))
      return isBounded(format) ? call('boundedDateFormat', boundsOf(format)) : call('dateFormat')
    case 'time':
      return isBounded(format) ? call('boundedTimeFormat', boundsOf(format)) : call('timeFormat')
    case 'duration':
      return isBounded(format) ? call('boundedDurationFormat', boundsOf(format)) : call('durationFormat')
    case 'uuid':
      return format.version === undefined ? call('uuidFormat') : call('uuidVersionFormat', format.version)
    case 'email':
    case 'nameEmail':
    case 'json':
    case 'booleanKey':
      return call(`${format.name}Format`)
    case 'url': {
      const { schemes, hostRequired, hierarchical, maxLength } = format
      return call(
        format.multiHost ? 'multiHostUrlFormat' : 'urlFormat',
        given({ schemes, hostRequired, hierarchical, maxLength }),
      )
    }
    case 'ip':
      if (format.form !== 'address') return call('ipPrefixFormat', format.form, format.version)
      return format.version === 4 ? call('ipv4Format') : call('ipAddressFormat', format.version)
    case 'bytes':
    case 'base64':
    case 'base64url':
    case 'base64any':
    case 'hex':
      return call(`${format.name}Format`, format.minLength ?? 0, format.maxLength)
    case 'numberKey': {
      const { integer, multipleOf } = format.number
      if (!isBounded(format.number) && multipleOf === undefined) return call('numberKeyFormat', integer)
      return call('boundedNumberKeyFormat', given({ integer, multipleOf, ...boundsOf(format.number) }))
    }
  }
}

function decimalCheck(type: DecimalType): FormatCheck {
  const { numbers, maxDigits, decimalPlaces, multipleOf, allowInfNan } = type
  const digits = given({ maxDigits, decimalPlaces })
  if (isBounded(type) || multipleOf !== undefined)
    return call('boundedDecimalFormat', numbers, given({ ...digits, multipleOf, allowInfNan, ...boundsOf(type) }))
  if (Object.keys(digits).length > 0) return call('decimalDigitsFormat', numbers, digits)
  return call('decimalFormat', numbers, allowInfNan)
}

/** Only the last argument may be absent. */
const call = (helper: FormatCheck['helper'], ...args: (Json | undefined)[]): FormatCheck => ({
  helper,
  args: args.filter((arg) => arg !== undefined),
})

const given = (options: Record<string, Json | undefined>): Record<string, Json> =>
  Object.fromEntries(Object.entries(options).filter((entry): entry is [string, Json] => entry[1] !== undefined))

const boundsOf = ({ gt, ge, lt, le }: Bounds<string | number>): Record<string, Json> => given({ gt, ge, lt, le })

const isBounded = (bounds: Bounds<string | number>): boolean => Object.keys(boundsOf(bounds)).length > 0
