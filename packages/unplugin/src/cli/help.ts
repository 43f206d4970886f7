import { COMMANDS, FLAGS, type CommandName, type Flag } from './grammar.ts'

type Row = readonly [term: string, meaning: string]

const HELP: Row = ['-h, --help', 'Show this help']

export function generalHelp(): string {
  const commands = Object.entries(COMMANDS).map(([name, { operand, help }]): Row => [spell(name, operand), help])
  return paragraphs(
    'Reads Python types without running Python.',
    'Usage: py-schema COMMAND [FLAGS]',
    table('Commands', commands),
    table('Flags', [HELP, ['-v, --version', 'Show the version']]),
    table('Exit codes', [
      ['0', 'Done'],
      ['1', 'The Python code cannot be read or expressed, or the declarations are stale'],
      ['2', 'The command line or the options are wrong'],
    ]),
    '`py-schema COMMAND --help` lists the flags of a command.',
  )
}

export function commandHelp(name: CommandName): string {
  const { operand, help, flags } = COMMANDS[name]
  const rows = flags.map((flagName): Row => {
    const flag: Flag = FLAGS[flagName]
    return [spell(`--${flagName}`, flag.value) + (flag.repeats ? '...' : ''), flag.help]
  })
  const precedence = flags.includes('config') ? ' A flag wins over the same option in the Vite config.' : ''
  return paragraphs(
    `${help}.`,
    `Usage: py-schema ${spell(name, operand)} [FLAGS]`,
    table('Flags', [...rows, HELP]),
    `A flag marked ... may be repeated.${precedence}`,
  )
}

const spell = (word: string, value: string | undefined): string => (value ? `${word} ${value}` : word)

const paragraphs = (...texts: string[]): string => `${texts.join('\n\n')}\n`

function table(title: string, rows: readonly Row[]): string {
  const width = Math.max(...rows.map(([term]) => term.length))
  return [`${title}:`, ...rows.map(([term, meaning]) => `  ${term.padEnd(width)}  ${meaning}`)].join('\n')
}
