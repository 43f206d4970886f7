import { hash } from 'node:crypto'

/** 80 bits in hexadecimal: fit for a name, and too many to collide. */
export const digest = (text: string): string => hash('sha256', text).slice(0, 20)
