import type { Matrix } from '../matrix';
import { codeMatrix, presence, type Coding } from './coding';

// Model-labelled from textbook facts, for teaching. Beside the marks of the classic groups stand
// traits that really did evolve more than once, or were lost: they give the search its local optima.

const RAY_FINNED = ['Sturgeon', 'Salmon'] as const;
const FISHES = ['Lamprey', 'Shark', ...RAY_FINNED, 'Coelacanth', 'Lungfish'] as const;
const AMPHIBIANS = ['Frog', 'Salamander'] as const;
const SQUAMATES = ['Iguana', 'Python'] as const;
const BIRDS = ['Ostrich', 'Pigeon'] as const;
const ARCHOSAURS = ['Crocodile', ...BIRDS] as const;
const REPTILES = ['Turtle', ...SQUAMATES, ...ARCHOSAURS] as const;
const PLACENTALS = ['Bat', 'Dolphin', 'Human'] as const;
const THERIANS = ['Kangaroo', ...PLACENTALS] as const;
const MAMMALS = ['Platypus', ...THERIANS] as const;
const AMNIOTES = [...REPTILES, ...MAMMALS] as const;
const TETRAPODS = [...AMPHIBIANS, ...AMNIOTES] as const;
const TAXA = [...FISHES, ...TETRAPODS] as const;
type Taxon = (typeof TAXA)[number];

function except(group: readonly Taxon[], ...others: Taxon[]): Taxon[] {
  return group.filter((taxon) => !others.includes(taxon));
}

const CODINGS: readonly Coding<Taxon>[] = [
  presence('Jaws', except(TAXA, 'Lamprey')),
  presence('Dermal skull bones', except(TAXA, 'Lamprey', 'Shark')),
  {
    name: 'Pectoral appendage',
    otherwise: 'absent',
    states: {
      'fin on several basal elements': ['Shark', ...RAY_FINNED],
      'lobed fin': ['Coelacanth', 'Lungfish'],
      'limb with digits': except(TETRAPODS, 'Python'),
    },
  },
  presence('Bony fin rays', [...RAY_FINNED, 'Coelacanth', 'Lungfish']),
  {
    name: 'Air sac from the gut',
    otherwise: 'absent',
    states: { 'swim bladder': RAY_FINNED, lung: ['Coelacanth', 'Lungfish', ...TETRAPODS] },
  },
  presence('Gills in the adult', FISHES),
  presence('Lateral line at some stage of life', [...FISHES, ...AMPHIBIANS]),
  presence('Spiral valve in the intestine', except(FISHES, 'Salmon'), ['Lamprey']),
  presence('Dorsal fin', [...FISHES, 'Dolphin']),
  presence('Pedicellate teeth', AMPHIBIANS, ['Lamprey', 'Turtle', ...BIRDS, 'Platypus']),
  presence('Amnion', AMNIOTES),
  {
    name: 'Occipital condyles',
    otherwise: 'one',
    states: { two: [...AMPHIBIANS, ...MAMMALS] },
    unknown: FISHES,
  },
  {
    name: 'Temporal openings in the skull',
    otherwise: 'none',
    states: { 'synapsid pattern': MAMMALS, 'diapsid pattern': [...SQUAMATES, ...ARCHOSAURS] },
    unknown: ['Lamprey', 'Shark'],
  },
  presence('Beta-keratin in the skin', REPTILES),
  presence('Hemipenes', SQUAMATES),
  presence('Antorbital fenestra, at least in the embryo', ARCHOSAURS),
  presence('Feathers', BIRDS),
  presence('Hair at some stage of life', MAMMALS),
  presence('Milk', MAMMALS),
  presence('Epipubic bones', ['Platypus', 'Kangaroo']),
  presence('Corpus callosum', PLACENTALS),
  presence('Warm blood', [...BIRDS, ...MAMMALS]),
  presence('Four-chambered heart', [...ARCHOSAURS, ...MAMMALS]),
  presence('Bony secondary palate', ['Crocodile', ...MAMMALS], ['Turtle']),
  presence('Live birth', ['Shark', 'Coelacanth', ...THERIANS]),
  presence('Calcified eggshell', ['Turtle', ...ARCHOSAURS], [...SQUAMATES, ...THERIANS]),
  presence('Horny beak', ['Turtle', ...BIRDS], ['Platypus']),
  presence(
    'True teeth in the adult',
    except(TAXA, 'Lamprey', 'Sturgeon', 'Turtle', ...BIRDS, 'Platypus'),
  ),
  presence('Powered flight', ['Pigeon', 'Bat']),
  presence('Walks or hops on two legs', [...BIRDS, 'Kangaroo', 'Human']),
  presence('Echolocation', ['Bat', 'Dolphin']),
  presence(
    'Electroreception',
    [...except(FISHES, 'Salmon'), 'Salamander', 'Platypus'],
    ['Dolphin'],
  ),
  presence('Tail in the adult', except(TAXA, 'Frog', 'Human')),
  presence('Eardrum', ['Frog', ...except(AMNIOTES, 'Python')]),
];

export function vertebrates(): Matrix {
  return codeMatrix('Vertebrates', TAXA, CODINGS);
}
