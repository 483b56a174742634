// The rules for imports within src, which dependency-cruiser checks. See docs/architecture.md.

/** A folder may import from its own row and the rows above it. */
const LAYERS = [
  'core/base',
  'core/(terms|runtime|printing|syntax)',
  'core/(machines|settings)',
  'core/translate',
  'core/typing',
  'core/recording',
  'examples',
  'diagram',
  'export',
  'lecture',
  '(app|cli)',
  'build',
];

const within = (...folders) => folders.map((folder) => `^src/${folder}/`);
const forbid = (name, from, to) => ({ name, severity: 'error', from, to });

/** Only these folders may import what `to` matches. */
const onlyIn = (name, folders, to) => forbid(name, { path: '^src/', pathNot: within(folders) }, to);

export default {
  forbidden: [
    // Types may refer to each other, as a term holds values and a closure holds a term.
    forbid('no-circle', {}, { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } }),
    ...LAYERS.slice(0, -1).map((layer, i) =>
      forbid('layers', { path: within(layer) }, { path: within(...LAYERS.slice(i + 1)) }),
    ),
    forbid('core-stands-alone', { path: within('core') }, { path: '^src/(?!core/)' }),
    forbid(
      'drawing-knows-no-programs',
      { path: within('diagram', 'export') },
      { path: within('examples') },
    ),
    onlyIn('only-the-page', '(app|build)', {
      path: [...within('app'), 'node_modules/(p?react|zustand|@codemirror)'],
    }),
    onlyIn('only-the-command', 'cli', { path: within('cli') }),
    onlyIn('node-only-in-the-command', '(cli|build)', { dependencyTypes: ['core'] }),
    onlyIn('d3-only-for-drawing', '(diagram|app|cli)', { path: 'node_modules/(@types/)?d3' }),
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
