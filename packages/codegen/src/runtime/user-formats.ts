// The formats that ajv-formats checks with functions. Those share one CommonJS object, from which a bundler can drop
// nothing, so they are restated here; a test holds the two to the same verdicts.

export function rfc3339Date(text: string): boolean {
  const time = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN
  return !Number.isNaN(time) && new Date(time).toISOString().startsWith(text)
}

export function isoTime(text: string): boolean {
  const match = /^(\d\d):(\d\d):(\d\d(?:\.\d+)?)(?:z|([+-])([01]\d|2[0-3])(?::?([0-5]\d))?)?$/i.exec(text)
  if (!match) return false
  const [, hour = 0, minute = 0, second = 0, sign, zoneHour = 0, zoneMinute = 0] = match
  if (+hour < 24 && +minute < 60 && +second < 60) return true
  // A leap second belongs to the last minute of a day in UTC.
  const utc = +hour * 60 + +minute - (sign === '-' ? -1 : 1) * (+zoneHour * 60 + +zoneMinute)
  return (utc === 1439 || utc === -1) && +minute < 60 && +second < 61
}

export const rfc3339Time = (text: string): boolean => /[z+-]/i.test(text) && isoTime(text)

const isMoment = (text: string, isTime: (text: string) => boolean): boolean =>
  /[t\s]/i.test(text.charAt(10)) && rfc3339Date(text.slice(0, 10)) && isTime(text.slice(11))

export const rfc3339DateTime = (text: string): boolean => isMoment(text, rfc3339Time)
export const isoDateTime = (text: string): boolean => isMoment(text, isoTime)

export const paddedBase64 = (text: string): boolean => text.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(text)

export const int32 = (value: number): boolean => (value | 0) === value
export const int64 = (value: number): boolean => Number.isInteger(value)

export function regexSource(text: string): boolean {
  try {
    return !/[^\\]\\Z/.test(text) && Boolean(new RegExp(text))
  } catch {
    return false
  }
}
