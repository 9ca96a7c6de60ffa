// vue-i18n 8 in components of Vue 3. It is installed for good, so it has a file of its own.
import { expect, test } from 'vitest'
import VueI18n from 'vue-i18n8'
import { shareVue2 } from 'vue-lockstep/vue2'
import { h, mountRoot } from '../support'
import { crossed, isVue2, moved, old, settle, vue2 } from './support'

vue2.use(VueI18n)

function showTranslated(page) {
  const i18n = new VueI18n({
    locale: 'en',
    silentFallbackWarn: true,
    silentTranslationWarn: true,
    messages: { en: { hello: 'Hello', bye: 'Bye' }, de: { hello: 'Hallo', bye: 'Tschüss' } },
  })
  const Page = crossed(page, isVue2 ? 2 : 3)
  const use = isVue2 ? [] : [(app) => shareVue2(app, { i18n })]
  const { el } = mountRoot({ ...(isVue2 && { i18n }), render: () => h(Page) }, { use })
  return async () => {
    const before = el.textContent
    i18n.locale = 'de'
    await settle()
    return [before, el.textContent]
  }
}

test("v-t follows the locale, also in a kit's slot and on its component", async () => {
  const Card = old('<div><slot /></div>')
  const Inner = moved(`<p><b v-t="'hello'" /><Card><i v-t="'bye'" /></Card><Card v-t="'hello'" /></p>`, {
    components: { Card },
  })
  const texts = showTranslated(moved('<Inner />', { components: { Inner } }))
  expect(await texts()).toEqual(['HelloByeHello', 'HalloTschüssHallo'])
})

test('a component has its own messages, and those of the app behind them', async () => {
  const withOwn = (en, de, components) =>
    moved(`<p>{{ $t('hello') }} <b v-t="'hello'" /> {{ $t('bye') }}. ${components ? '<Inner />' : ''}</p>`, {
      components,
      i18n: { messages: { en: { hello: en }, de: { hello: de } } },
    })
  const texts = showTranslated(withOwn('Hi', 'Moin', { Inner: withOwn('Hey', 'Servus') }))
  expect(await texts()).toEqual(['Hi Hi Bye. Hey Hey Bye. ', 'Moin Moin Tschüss. Servus Servus Tschüss. '])
})
