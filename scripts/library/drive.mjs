/** After each step: the input's text, the options with `>` on the active one and `*` on the bold one, and the app's output. */
export const EXPECTED = [
  'Cherry |  | Cherry after',
  'Cherry | Apple Apricot >Cherry* <b>Fig</b> | Cherry after',
  'the list is in the body, under the input, and has faded in',
  'Apple |  | Apple after Apple',
  'ap | >Apple* Apricot | Apple after Apple',
  'Apricot |  | Apricot after Apple,Apricot',
  'Apricot |  | Apricot after Apple,Apricot',
  'nothing is left of it',
]

export async function drive(browser, url, screenshot) {
  const page = await browser.newPage({ viewport: { width: 720, height: 260 } })
  const seen = []
  page.on('pageerror', (error) => seen.push(error.message))
  page.on('console', (message) => /warn|error/.test(message.type()) && seen.push(message.text()))

  const describeOption = (el) =>
    `${el.matches('.active') ? '>' : ''}${el.textContent}${getComputedStyle(el.firstElementChild).fontWeight === '700' ? '*' : ''}`
  async function note() {
    await page.waitForFunction(() => !document.querySelector('[class*=drop-]'))
    const options = await Promise.all(
      (await page.$$('[role=option]')).map((el) => el.evaluate(describeOption)),
    )
    seen.push(
      [
        await page.inputValue('input.wide'),
        options.join(' '),
        (await page.textContent('output')).trim(),
      ].join(' | '),
    )
  }

  try {
    await page.goto(url)
    await page.evaluate(() => addEventListener('transitionend', () => (globalThis.hasFaded = true)))
    await note()
    await page.click('input')
    await note()
    if (screenshot) await page.screenshot({ path: screenshot })
    const [input, list] = [
      await page.locator('input').boundingBox(),
      await page.locator('body > ul').boundingBox(),
    ]
    if (list.x === input.x && list.y > input.y && (await page.evaluate(() => globalThis.hasFaded)))
      seen.push(EXPECTED[2])
    await page.click('text=Apple')
    await note()

    await page.click('text=Focus')
    await page.keyboard.press('Control+A')
    await page.keyboard.type('ap')
    await note()
    for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key)
    await note()
    for (const key of ['x', 'Escape']) await page.keyboard.press(key)
    await note()

    await page.click('input')
    await page.click('text=Remove')
    await page.waitForSelector('ul, input', { state: 'detached' })
    return [...seen, 'nothing is left of it']
  } finally {
    await page.close()
  }
}
