import { parseProject } from '../../core/project/parse-project'
import type { Project, Wind } from '../../core/project/schema'
import { areEven } from '../wind/rose'
import type { Parts, ReadWind } from './parts'
import type { Reading } from './reading'

/** The project with the parts in it, checked as a project file is. The given project is untouched. */
export function applyParts(reading: Reading, parts: Parts): Project {
  const { project, kind } = reading
  const { site, layout, cables, energy } = project
  const { settings = {} } = parts
  const isPlant = kind === 'plant'
  const isNew = project.name === 'Untitled' || (isPlant && parts.turbines !== undefined)
  const wind = parts.wind
    ? withAtmosphere(reading, parts.wind, parts.turbine ?? project.turbine)
    : project.wind
  const dropsNetwork =
    cables.network && (parts.turbines ?? parts.substations ?? parts.cableTypes) && !parts.links
  if (dropsNetwork)
    reading.warn("The project's cable network was dropped, as its turbines are replaced.")
  const added = <Item>(
    own: Item[],
    found: Item[] | undefined,
    fate: 'keep' | 'replace',
  ): Item[] => {
    if (!found || own.length === 0) return found ?? own
    const question = { value: fate, reason: `the project has ${own.length} already` }
    return reading.oneOf('existing', ['keep', 'replace'], question) === 'keep'
      ? [...own, ...found]
      : found
  }
  // A plant brings its own site, on which the old zones and depths have no bearing.
  const old =
    isPlant && parts.boundaries
      ? { ...site, boundaries: [], exclusions: [], bathymetry: undefined }
      : site
  const changed = {
    ...project,
    name: (isNew && parts.name) || project.name,
    crs: reading.crs,
    site: {
      ...old,
      ...settings.site,
      boundaries: added(old.boundaries, parts.boundaries, 'replace'),
      exclusions:
        kind === 'boundary'
          ? [...old.exclusions, ...(parts.exclusions ?? [])]
          : added(old.exclusions, parts.exclusions, 'keep'),
      bathymetry: parts.bathymetry ?? old.bathymetry,
    },
    turbine: parts.turbine ?? project.turbine,
    wind,
    neighbors: isPlant
      ? (parts.neighbors ?? project.neighbors)
      : added(project.neighbors, parts.neighbors, 'keep'),
    energy: {
      ...energy,
      ...(parts.wind && directionsFor(parts.wind, project)),
      ...settings.energy,
    },
    layout: {
      ...layout,
      ...(parts.turbines && { turbines: parts.turbines, count: undefined }),
      ...settings.layout,
    },
    substations: parts.substations ?? project.substations,
    cables: {
      ...cables,
      ...settings.cables,
      types: parts.cableTypes ?? cables.types,
      network: parts.links ? { links: parts.links } : dropsNetwork ? undefined : cables.network,
    },
    economics: settings.economics ?? project.economics,
  }
  return parseProject(JSON.parse(JSON.stringify(changed)), reading.fileName)
}

/** What the file does not tell of the atmosphere stays as the project had it. */
function withAtmosphere(
  reading: Reading,
  wind: ReadWind,
  turbine: Project['turbine'],
): Partial<Wind> {
  const own = reading.project.wind
  let shearExponent = wind.shearExponent ?? own?.shearExponent
  const isOffHub = wind.heightM !== undefined && wind.heightM !== turbine?.hubHeightM
  if (isOffHub || reading.choices.shear) {
    const reason =
      wind.shearExponent === undefined
        ? `the file states none${own ? ", so the project's is kept" : ''}`
        : 'as the file states'
    shearExponent = reading.number('shear', { value: shearExponent ?? 0, reason }, [-1, 1])
  }
  if (isOffHub && turbine && !shearExponent) {
    reading.warn(
      `The wind is for ${wind.heightM} m and the hub is at ${turbine.hubHeightM} m, but the shear exponent is 0.`,
    )
  }
  return {
    ...wind,
    shearExponent,
    ti: wind.ti ?? own?.ti,
    airDensityKgM3: wind.airDensityKgM3 ?? own?.airDensityKgM3,
  }
}

/** A few flow cases are no rose, and must not be spread around the compass. */
function directionsFor(wind: ReadWind, { energy }: Project): Partial<Project['energy']> {
  const isPartial =
    wind.kind === 'table' && (wind.directionsDeg.length < 4 || !areEven(wind.directionsDeg))
  if (isPartial) return { directions: 'as-given' }
  return wind.kind === 'weibull' && energy.directions === 'as-given' ? { directions: 360 } : {}
}
