export * from './model/module.ts'
export type * from './model/problem.ts'
export type * from './model/project.ts'
export type * from './model/types.ts'
