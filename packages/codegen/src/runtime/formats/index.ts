// One check for each string that the backend parses. Rare options have checks of their own, so that a bundle
// holds only what its types use.
export { base64anyFormat, base64Format, base64urlFormat, bytesFormat, hexFormat } from './bytes.ts'
export { decimalFormat } from './decimal.ts'
export { boundedDecimalFormat, decimalDigitsFormat } from './decimal-limits.ts'
export { durationFormat, boundedDurationFormat } from './duration.ts'
export { emailFormat, nameEmailFormat } from './email.ts'
export { ipAddressFormat, ipPrefixFormat, ipv4Format } from './ip.ts'
export { jsonFormat } from './json.ts'
export { booleanKeyFormat, boundedNumberKeyFormat, numberKeyFormat } from './keys.ts'
export { dateFormat, datetimeFormat, timeFormat, zonedDatetimeFormat } from './moment.ts'
export {
  boundedDateFormat,
  boundedDatetimeFormat,
  boundedTimeFormat,
  strictDateFormat,
  strictDatetimeFormat,
} from './moment-bounds.ts'
export { multiHostUrlFormat, urlFormat } from './url.ts'
export { uuidFormat, uuidVersionFormat } from './uuid.ts'
