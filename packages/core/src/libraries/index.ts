import { fastapi } from './fastapi/index.ts'
import { combine, type Libraries } from './library.ts'
import { pydantic } from './pydantic/index.ts'
import { stdlib } from './stdlib/index.ts'
import { typing } from './typing/index.ts'

export const knownLibraries = (): Libraries => combine([fastapi, pydantic, typing, stdlib])
