import type { WakeModelName, WakeModelSettings } from '../../project/schema'
import { bastankhah } from './bastankhah'
import { jensen } from './jensen'
import { simpleGaussian } from './simple-gaussian'
import { turbopark } from './turbopark'
import type { WakeModel, WakePreset } from './wake-model'

export const WAKE_PRESETS: Record<WakeModelName, WakePreset> = {
  'simple-gaussian': simpleGaussian,
  jensen,
  'bastankhah-2014': bastankhah,
  turbopark,
}

export function wakeModel({ name, k, rotor, induction }: WakeModelSettings): WakeModel {
  const preset = WAKE_PRESETS[name]
  return preset.compose({
    k: k ?? preset.defaults.k,
    rotor: rotor ?? preset.defaults.rotor,
    induction: induction ?? preset.defaults.induction,
  })
}
