import { Region } from '../geometry/region'
import { distance } from '../geometry/segments'
import type { Design, PlacedSubstation } from '../project/design'
import type { Exclusion, Project } from '../project/schema'
import { depthAt } from '../site/bathymetry'
import { minSpacingM, substationRoomM } from '../site/turbine-area'
import { metres, type Findings } from './findings'

/** Nearer than this, two foundations are on one spot, whatever spacing the project asks. */
const SAME_SPOT_M = 0.5

export function judgeLayout(
  project: Project,
  design: Design,
  toleranceM: number,
  findings: Findings,
): void {
  const { boundaries, exclusions, boundarySetbackM = 0, exclusionSetbackM = 0 } = project.site
  const placedByUs = design.substations.filter(({ id }) =>
    project.substations.some(
      (substation) => substation.id === id && substation.placement === 'optimized',
    ),
  )
  const site = new Region(boundaries)
  if (!site.isEmpty) {
    for (const turbine of design.turbines) {
      const depthM = site.depthM(turbine.x, turbine.y)
      if (findings.atLeast('boundary', boundarySetbackM, depthM, 'm', [turbine.id]) >= -toleranceM)
        continue
      const where =
        depthM < 0
          ? `${metres(-depthM)} outside the site`
          : `${metres(depthM)} from the site's edge; the setback is ${metres(boundarySetbackM)}`
      findings.violate('boundary', `${turbine.id} is ${where}.`, [turbine.id], turbine)
    }
    for (const substation of placedByUs.filter(({ x, y }) => site.depthM(x, y) < -toleranceM)) {
      findings.violate(
        'substation',
        `${substation.id} is outside the site.`,
        [substation.id],
        substation,
      )
    }
  }
  exclusions.forEach((exclusion, index) => {
    const zone = new Region([exclusion])
    const name = exclusionName(exclusion, index)
    for (const turbine of design.turbines) {
      const gapM = -zone.depthM(turbine.x, turbine.y)
      if (findings.atLeast('exclusion', exclusionSetbackM, gapM, 'm', [turbine.id]) >= -toleranceM)
        continue
      const where =
        gapM < 0
          ? `${metres(-gapM)} inside ${name}`
          : `${metres(gapM)} from ${name}; the setback is ${metres(exclusionSetbackM)}`
      findings.violate('exclusion', `${turbine.id} is ${where}.`, [turbine.id], turbine)
    }
    for (const substation of placedByUs.filter(({ x, y }) => zone.depthM(x, y) > toleranceM)) {
      findings.violate(
        'substation',
        `${substation.id} is inside ${name}.`,
        [substation.id],
        substation,
      )
    }
  })
  judgeSpacing(project, design, toleranceM, findings)
  judgeDepths(project, design, findings)
  for (const substation of design.substations) {
    const roomM = placedByUs.includes(substation)
      ? substationRoomM(project)
      : project.layout.substationClearanceM
    judgeSubstationRoom(design, substation, roomM, toleranceM, findings)
  }
}

export function exclusionName({ name }: Exclusion, index: number): string {
  return name ? `the exclusion "${name}"` : `exclusion ${index + 1}`
}

function judgeSpacing(
  project: Project,
  { turbines }: Design,
  toleranceM: number,
  findings: Findings,
): void {
  const spacingM = minSpacingM(project)
  let nearestM = Infinity
  for (let i = 0; i < turbines.length; i++) {
    for (let j = i + 1; j < turbines.length; j++) {
      const a = turbines[i]
      const b = turbines[j]
      const apartM = distance(a.x, a.y, b.x, b.y)
      if (apartM < nearestM && project.turbine) {
        nearestM = apartM
        findings.atLeast('spacing', spacingM, apartM, 'm', [a.id, b.id])
      }
      if (apartM >= SAME_SPOT_M && apartM >= spacingM - toleranceM) continue
      const how =
        apartM < SAME_SPOT_M
          ? 'stand on the same spot'
          : `are ${metres(apartM)} apart; the least spacing is ${metres(spacingM)}`
      findings.violate('spacing', `${a.id} and ${b.id} ${how}.`, [a.id, b.id], a)
    }
  }
}

function judgeDepths({ site }: Project, { turbines }: Design, findings: Findings): void {
  const { minDepthM, maxDepthM } = site
  for (const turbine of turbines) {
    const ids = [turbine.id]
    const violate = (where: string): void =>
      findings.violate('depth', `${turbine.id} stands ${where}.`, ids, turbine)
    const depthM = depthAt(site, turbine.x, turbine.y)
    if (depthM === undefined) {
      if (site.bathymetry) violate('where the bathymetry has no data')
    } else if (depthM < 0) {
      violate(`on land, ${metres(-depthM)} above the sea`)
    } else if (
      minDepthM !== undefined &&
      findings.atLeast('depth', minDepthM, depthM, 'm', ids) < -0.001
    ) {
      violate(`in ${metres(depthM)} of water; the least depth is ${metres(minDepthM)}`)
    } else if (
      maxDepthM !== undefined &&
      findings.atMost('depth', maxDepthM, depthM, 'm', ids) < -0.001
    ) {
      violate(`in ${metres(depthM)} of water; the greatest depth is ${metres(maxDepthM)}`)
    }
  }
}

function judgeSubstationRoom(
  { turbines }: Design,
  substation: PlacedSubstation,
  roomM: number | undefined,
  toleranceM: number,
  findings: Findings,
): void {
  for (const turbine of turbines) {
    const apartM = distance(turbine.x, turbine.y, substation.x, substation.y)
    const ids = [turbine.id, substation.id]
    if (
      roomM !== undefined &&
      findings.atLeast('substation', roomM, apartM, 'm', ids) < -toleranceM
    ) {
      const message = `${turbine.id} is ${metres(apartM)} from ${substation.id}; it must keep ${metres(roomM)}.`
      findings.violate('substation', message, ids, turbine)
    } else if (apartM < SAME_SPOT_M) {
      findings.violate(
        'substation',
        `${turbine.id} and ${substation.id} stand on the same spot.`,
        ids,
        turbine,
      )
    }
  }
}
