import type { HostVm } from '../hostTypes'
import { guestAbove } from './hostInstance'

interface KeptVm extends HostVm {
  /** Whether keep-alive hides this very component, and not merely an ancestor. */
  _directInactive: boolean
  /** Ours: whether the keep-alives between an island and the guest above it have last shown it. */
  _wasShown?: boolean
}

/** The pages of the host's keep-alives between `vm` and the nearest guest above it. */
function pagesBelowGuest(vm: HostVm | undefined): KeptVm[] {
  if (!vm || vm.$options.guestParent) return []
  const outer = pagesBelowGuest(vm.$options.parent)
  return vm.$vnode?.data?.keepAlive ? [vm as KeptVm, ...outer] : outer
}

/**
 * Whether an island must pass the host's `activated` or `deactivated` on to its guests. Inside another guest,
 * Vue 3 has told them already of all that happens further up.
 */
export function isOwnActivation(vm: HostVm, isActive: boolean): boolean {
  if (!guestAbove(vm)) return true
  const pages = pagesBelowGuest(vm)
  const isShown = pages.every((page) => !page._directInactive)
  if (!pages.length || isShown !== isActive || isShown === (vm as KeptVm)._wasShown) return false
  ;(vm as KeptVm)._wasShown = isShown
  return true
}
