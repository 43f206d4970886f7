/** Pydantic's JSON parser reads no value that has more arrays and objects around it. */
export const MAX_DEPTH = 200
