import type { Project } from '../project/schema'
import { borssele, borsselePaper, borsselePaperExternal } from './borssele'
import { kittiwakeBank } from './kittiwake-bank'

export interface Example {
  name: string
  title: string
  description: string
  /** A fresh copy each time. */
  project: () => Project
}

export const EXAMPLES: Example[] = [
  {
    name: 'borssele',
    title: 'Borssele',
    description:
      '74 turbines of 10 MW off the Dutch coast, with 360 wind directions, a real cut-in and 50 m of cable clearance.',
    project: borssele,
  },
  {
    name: 'borssele-paper',
    title: 'Borssele as in the paper',
    description:
      'The settings of Pérez-Rúa and Cutululis (2022): 16 wind directions, and the substation at the centroid.',
    project: borsselePaper,
  },
  {
    name: 'borssele-paper-external',
    title: 'Borssele as in the paper, external substation',
    description: "The paper's second case, with the substation fixed outside the site.",
    project: borsselePaperExternal,
  },
  {
    name: 'kittiwake-bank',
    title: 'Kittiwake Bank',
    description:
      'A made-up site and seabed with what real ones have: a concave boundary, exclusions, two substations, a neighbour, losses and unit costs.',
    project: kittiwakeBank,
  },
]
