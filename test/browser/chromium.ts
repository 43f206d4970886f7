import fs from 'node:fs'
import path from 'node:path'
import { chromium, type Browser, type Page } from 'playwright-core'
import { afterAll, onTestFinished } from 'vitest'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome']
const MISSING = 'No Chromium was found. Put it on PATH, or name it in CHROMIUM_PATH.'

const onPath = process.env.PATH!.split(path.delimiter).flatMap((folder) => NAMES.map((name) => path.join(folder, name)))
const executablePath = process.env.CHROMIUM_PATH || onPath.find(fs.existsSync)

export const hasChromium = executablePath !== undefined

if (!hasChromium) {
  if (process.env.CI) throw new Error(MISSING)
  const rule = '!'.repeat(MISSING.length)
  process.stderr.write(`\n${rule}\nSKIPPING the tests in a real browser.\n${MISSING}\n${rule}\n\n`)
}

let browser: Promise<Browser> | undefined
afterAll(async () => (await browser)?.close())

/** A blank page that closes with the test. */
export async function newPage(): Promise<Page> {
  // Playwright itself turns off background networking, updates and sync.
  browser ??= chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] })
  const page = await (await browser).newPage({ viewport: { width: 1400, height: 900 } })
  page.setDefaultTimeout(60_000)
  onTestFinished(() => page.close())
  return page
}
