// Runs `activated` and `deactivated` in Vue 3's order: a page's descendants first, starting with the one that was
// created last.
import { callHook } from '../../internals/vue2'
import { queue, queueAtRank, queueOnce } from './queue'
import type { TimedVm } from './types'

/** What a component that is a kept-alive page, or is inside one, needs for that. */
interface Member {
  vm: TimedVm
  /** The pages around it, and itself if it is one. */
  pages: Page[]
}

interface Page {
  members: Set<Member>
  isHidden: boolean
}

type KeptVm = TimedVm & { _keptMember?: Member; _keptPage?: Page }

/** Call for each new component, parents first. */
export function joinPages(vm: KeptVm): void {
  const around = (vm.$options.parent as KeptVm | undefined)?._keptMember?.pages ?? []
  if (vm.$vnode?.data?.keepAlive) vm._keptPage = { members: new Set(), isHidden: false }
  if (!around.length && !vm._keptPage) return
  vm._keptMember = { vm, pages: vm._keptPage ? [...around, vm._keptPage] : around }
  for (const { members } of vm._keptMember.pages) members.add(vm._keptMember)
}

export function leavePages({ _keptMember: member }: KeptVm): void {
  for (const { members } of member?.pages ?? []) members.delete(member!)
}

/** A keep-alive may begin to keep a component that is there already. */
function pageOf(vm: KeptVm): Page {
  if (vm._keptPage) return vm._keptPage
  const page = (vm._keptPage = { members: new Set<Member>(), isHidden: false })
  function enrol(each: KeptVm): void {
    const member = (each._keptMember ??= { vm: each, pages: [] })
    member.pages = [...member.pages, page]
    page.members.add(member)
    for (const child of each.$children) enrol(child as KeptVm)
  }
  enrol(vm)
  return page
}

const youngestFirst = ({ members }: Page): Member[] => [...members].reverse()

/** Whether a component of Vue 3 above is hidden. The border marks the tree, and runs its hooks when it is shown again. */
const isInHiddenGuest = ({ $options: { parent } }: TimedVm): boolean =>
  !!parent && (('vue3Parent' in parent.$options && !!parent._inactive) || isInHiddenGuest(parent as TimedVm))

function tell({ vm, pages }: Member, isActive: boolean): void {
  if (pages.some((page) => page.isHidden) || isInHiddenGuest(vm)) return
  vm._inactive = !isActive
  callHook(vm, isActive ? 'activated' : 'deactivated')
}

/** The components of Vue 3 in a page must know that it is hidden before they render. */
function queueIslands(vm: TimedVm, page: Page): void {
  const islands = youngestFirst(page).flatMap((member) => member.vm._island ?? [])
  const run = (): void => islands.forEach((island) => island.deactivateNow?.())
  if (islands.length) queueAtRank(vm._uid - 0.75, run)
}

/** For a page that keep-alive is showing again, or hiding. */
export function queueSwitch(vm: TimedVm, isActive: boolean): void {
  const page = pageOf(vm)
  // With this set, Vue's `activateChildComponent` and `deactivateChildComponent` return without running any hook.
  if (!isActive) vm._inactive = true
  if (!isActive) queueIslands(vm, page)
  queue(() => {
    vm._directInactive = !isActive
    if (isActive) {
      page.isHidden = false
      vm._inactive = isInHiddenGuest(vm)
    }
    for (const member of youngestFirst(page)) tell(member, isActive)
    page.isHidden = !isActive
  })
}

const tellFirst = (member: Member): void => void (member.vm._isBeingDestroyed || tell(member, true))

const tellLast = (member: Member): void => tell(member, false)

/** For a new page. Where pages are nested, each component hears of it once. */
export function queueFirstActivation(vm: TimedVm): void {
  for (const member of youngestFirst(pageOf(vm))) queueOnce(member, tellFirst)
}

/** The same for the page that is shown when its keep-alive goes. */
export function queueLastDeactivation(vm: TimedVm): void {
  for (const member of youngestFirst(pageOf(vm))) queueOnce(member, tellLast)
}
