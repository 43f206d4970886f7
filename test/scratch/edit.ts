import fs from 'node:fs'
import path from 'node:path'

/** The things that people and their editors do to the files of a folder. */
export function editor(folder: string) {
  const at = (name: string) => path.join(folder, name)
  const read = (name: string) => fs.readFileSync(at(name), 'utf8')
  const write = (name: string, text: string) => {
    fs.mkdirSync(path.dirname(at(name)), { recursive: true })
    fs.writeFileSync(at(name), text)
  }
  const rename = (from: string, to: string) => fs.renameSync(at(from), at(to))
  return {
    at,
    read,
    write,
    rename,
    has: (name: string) => fs.existsSync(at(name)),
    remove: (name: string) => fs.rmSync(at(name), { recursive: true }),
    replace(name: string, from: string, to: string) {
      if (!read(name).includes(from)) throw new Error(`${name} does not hold ${from}`)
      write(name, read(name).replace(from, to))
    },
    saveByRename(name: string, text: string) {
      write(`${name}.swap`, text)
      rename(`${name}.swap`, name)
    },
  }
}
