import { describe, expect, test } from 'vitest';
import { readMatrices } from '../readMatrices';
import { each, read } from '../testing/read';
import { workbook } from '../testing/workbook';

const BODY = 'Aus,0,0,1,0\nBus,1,0/1,?,2\nCus,1,1,-,2';
const TABLE = `Taxon,a,b,c,d\n${BODY}`;
const READ = ['Aus 0010', 'Bus 1{01}?2', 'Cus 11-2'];

describe('ordinary variation changes nothing', () => {
  test.each([
    ['no header', BODY],
    ['numbers for a header', `,1,2,3,4\n${BODY}`],
    ['no corner, as from R', `a,b,c,d\n${BODY}`],
    ['an unknown corner', `Lab 3,a,b,c,d\n${BODY}`],
    ['tabs', TABLE.replaceAll(',', '\t')],
    ['semicolons', `sep=;\n${TABLE.replaceAll(',', ';')}`],
    ['spaces', TABLE.replaceAll(',', '  ')],
    [
      'pipes',
      TABLE.replace('\n', '\n---,---,---,---,---\n').replaceAll(',', ' | ').replace(/^|$/gm, '|'),
    ],
    [
      'titles and blank rows',
      `Our matrix,,,,\nDate:,12 March,,,\n\n${TABLE.replaceAll('\n', '\n,,,,\n')}`,
    ],
    ['blank columns', TABLE.replace(/^|$/gm, ',')],
    ['two headers', `,Skull,,Limb,\n${TABLE}`],
    [
      'row numbers',
      TABLE.split('\n')
        .map((line, i) => `${i || ''},${line}`)
        .join('\n'),
    ],
    ['names last', TABLE.replace(/^(\w+),(.*)$/gm, '$2,$1')],
    ['quotes and padding', TABLE.replace(/[^,\n]+/g, ' "$&"')],
    ['1.0', TABLE.replace(/,(\d)(?=,|$)/gm, ',$1.0')],
    ['1,0', TABLE.replaceAll(',', ';').replace(/;(\d)(?=;|$)/gm, ';$1,0')],
    ['NA and a dash', TABLE.replace('?', 'NA').replace('-', '–')],
    ...['{01}', '(0 1)', '{0,1}', '"0,1"', '0&1', '0 or 1', '01'].map((cell) => [
      cell,
      TABLE.replace('0/1', cell),
    ]),
    ['cells run together', 'Taxon,Characters\nAus,0010\nBus,1{01}?2\nCus,11-2'],
    ['taxa in columns', 'Character,Aus,Bus,Cus\na,0,1,1\nb,0,0/1,1\nc,1,?,-\nd,0,2,2'],
    ['numbered characters in rows', ',Aus,Bus,Cus\n1,0,1,1\n2,0,0/1,1\n3,1,?,-\n4,0,2,2'],
  ])('%s', (_, file) => {
    expect(read(file)).toMatchObject({ rows: READ, warnings: [] });
  });
});

test('the guess is reported and can be overridden', () => {
  const file = ',Shark,Frog,Mouse\nJaws,1,1,1\nLungs,0,1,1';
  expect(read(file)).toMatchObject({
    table: { taxaIn: 'columns', header: true },
    rows: ['Shark 10', 'Frog 11', 'Mouse 11'],
  });
  expect(read(file, { table: { taxaIn: 'rows' } }).rows).toEqual(['Jaws 111', 'Lungs 011']);
  expect(read(BODY).table).toEqual({ taxaIn: 'rows', header: false });
  expect(read(BODY, { table: { header: true } }).matrix.taxa).toEqual(['Bus', 'Cus']);
});

test('words become named states, whatever their case', () => {
  const words = read(
    'Species,Hair,Colour,Legs\nA,Yes,red,4\nB,no,Blue.,0\nC,YES,red/blue,10\nD,unknown,blue,100',
  );
  expect(words.rows).toEqual(['A 101', 'B 010', 'C 1{01}2', 'D ?13']);
  expect(each(words, 'stateNames')).toEqual([
    ['no', 'Yes'],
    ['red', 'Blue'],
    ['0', '4', '10', '100'],
  ]);
});

test.each([',a,b\nAus,+,-\nBus,-,+', ',a,b\nAus,x,\nBus,,X'])(
  'marks mean present and absent: %j',
  (file) => {
    expect(read(file).rows).toEqual(['Aus 10', 'Bus 01']);
  },
);

test('a taxon with no ticks has every character absent', () => {
  expect(read(',a,b\nOut,,\nAus,x,\nBus,x,x').rows).toEqual(['Out 00', 'Aus 10', 'Bus 11']);
});

test('a taxon that is called the outgroup is the outgroup', () => {
  expect(read(TABLE.replace('Cus', 'Lancelet (outgroup)')).matrix.outgroup).toBe(2);
});

test('two digits in a column of small states are warned of', () => {
  const { rows, warnings } = read(`${TABLE}\nDus,11,1,0,12`);
  expect(rows[3]).toBe('Dus B10{12}');
  expect(warnings).toEqual([
    expect.stringMatching(/Line 5.*"11".*state of its own/),
    expect.stringMatching(/"12".*states 1 and 2/),
  ]);
});

test('a table of bases is DNA', () => {
  expect(read(',1,2,3\nAus,A,C,G\nBus,a,T,R').rows).toEqual(['Aus ACG', 'Bus AT{AG}']);
});

test.each([
  [`${TABLE}\nTotal,2,2,1,4`, /Line 5.*"Total" is left out/],
  [`${TABLE}\n\nCoded in March`, /Line 6.*is left out/],
  [TABLE.replace(/$/gm, ',seen').replace('d,seen', 'd,Notes'), /"Notes" holds notes/],
  [`${TABLE}\n\nKey\na,jaws,\nb,lungs,0=absent`, /Line 6: "Key".*2 more lines/],
  [TABLE.replace('?', ''), /Empty cells/],
])('warns of %j', (file, warning) => {
  expect(read(file)).toMatchObject({ rows: READ, warnings: [expect.stringMatching(warning)] });
});

test.each([
  [TABLE.replace('?', '0.15'), /Line 3: Continuous.*"Bus" has "0.15" for "c"/],
  [TABLE.replace('0/1', '2-Jan'), /Line 3: .*date/],
  [TABLE.replace('?', '#REF!'), /Line 3: A formula/],
  ['Taxon,jaws,lungs\nTaxon,jaws,lungs', /fewer than two rows/],
  [TABLE.replace('?,', ''), /Line 3: Expected 4 cells after "Bus", but found 3/],
  [TABLE.replace('?', '?,1'), /Line 3: Expected 4 cells after "Bus", but found 5/],
  [TABLE.replace('Bus', '"Bus'), /Line 3: A cell opens with "/],
  [
    `Taxon,n,m\n${Array.from({ length: 40 }, (_, i) => `t${i},${i},0`).join('\n')}`,
    /40 states, and the limit is 32/,
  ],
])('refuses %j', (file, message) => {
  expect(() => read(file)).toThrow(message);
});

describe('workbooks', () => {
  const sheet = [
    ['Title'],
    [],
    [null, 1, 2, 3, 4],
    ['Aus ', 0, 0, 1, 0],
    ['Bus', 1, '0&1', '?', 2],
    ['Cus', 1, 1, '-', 2],
  ];

  test('each sheet that holds a table is a matrix', () => {
    const file = workbook({ Notes: [['Read me']], Skull: sheet, Limbs: sheet.slice(0, 5) });
    expect(readMatrices(file).matrices.map(({ matrix }) => matrix.name)).toEqual([
      'Skull',
      'Limbs',
    ]);
    expect(read(file, { only: 'Skull' })).toMatchObject({
      format: 'XLSX',
      rows: READ,
      warnings: [],
    });
  });

  test('a damaged one is refused', () => {
    expect(() => read(workbook({ Skull: sheet }).slice(0, 300))).toThrow(/damaged/);
  });
});

test.each([
  ['beside a column of numbers', 'A,-,4\nB,+,0\nC,+,4', ['A 04', 'B 10', 'C 14']],
  ['beside a column of words', 'A,–,red\nB,x,blue\nC,x,red', ['A 00', 'B 11', 'C 10']],
  ['with a missing cell', 'A,-,+\nB,+,NA\nC,+,-', ['A 01', 'B 1?', 'C 10']],
  ['with a cell that has both', 'A,-,+\nB,+,+/-\nC,±,-', ['A 01', 'B 1{01}', 'C {01}0']],
])('a dash among ticks means absent %s', (_, body, rows) => {
  expect(read(`Taxon,jaws,legs\n${body}`).rows).toEqual(rows);
});

test('yes, no and unknown as single letters are not taken for RNA', () => {
  expect(read('Taxon,jaws,legs\nA,N,N\nB,N,Y\nC,Y,U\nD,N,N').rows).toEqual([
    'A NN',
    'B NY',
    'C YU',
    'D NN',
  ]);
});
