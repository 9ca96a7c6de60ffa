import { withDevServer } from './servers.mjs'

const source = new URL('guests', import.meta.url)

export async function checkGuests(context, server, verifyEqual) {
  await withDevServer(context, server, { name: 'guests', source }, async (page) => {
    await page.waitForSelector('text=loading')
    verifyEqual("a guest's Suspense shows its fallback", await page.innerHTML('main'), '<i>loading</i>')
    await page.evaluate(() => globalThis.finishLoading('loaded'))
    await page.waitForSelector('text=loaded')
    verifyEqual(
      'and then its content',
      await page.innerHTML('main'),
      '<p><b>loaded</b><u>of the host</u></p>',
    )
  })
}
