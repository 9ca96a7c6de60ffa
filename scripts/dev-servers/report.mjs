// The migration report of a small element-ui app, as its team gets it.
import { readFileSync } from 'node:fs'
import { withDevServer } from './servers.mjs'

const source = new URL('admin', import.meta.url)

export async function checkReport(context, server, verifyEqual) {
  const dependencies = { 'element-ui': '2.15.14', 'vue-router': '3.6.5' }
  await withDevServer(context, server, { name: 'admin', source, dependencies }, async (page) => {
    await page.fill('.name input', 'Ann')
    await page.click('button:text-is("Add")')
    await page.waitForSelector('.el-message')
    await page.click('text=Dashboard')
    await page.waitForSelector('.chart')

    // The guide shows this very text.
    const [, expected] = /```text\n(.*?)\n```/s.exec(readFileSync('docs/migrating.md', 'utf8'))
    verifyEqual('the report of an element-ui app', await page.evaluate(() => globalThis.report()), expected)
  })
}
