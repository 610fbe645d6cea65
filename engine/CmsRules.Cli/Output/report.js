'use strict';
// Everything from a package or a file name reaches the page as a text node, never as markup.

const reports = [...document.querySelectorAll('script[type="application/json"]')].map(s => JSON.parse(s.textContent));
const main = document.querySelector('main');
const passedOver = document.getElementById('passed-over');

function el(tag, className, ...children) {
  const element = document.createElement(tag);
  element.className = className;
  element.append(...children.flat().filter(child => child !== null && child !== undefined));
  return element;
}

function button(className, action, ...children) {
  const element = el('button', className, ...children);
  element.type = 'button';
  element.addEventListener('click', () => action(element));
  return element;
}

function link(hash, text) {
  const element = el('a', '', text);
  element.href = `#${hash}`;
  return element;
}

const count = (number, noun) => `${number} ${noun}${number === 1 ? '' : 's'}`;
const row = (...cells) => el('tr', '', cells.map(cell => el('td', '', cell)));
const table = (heads, body) => el('table', '', el('thead', '', el('tr', '', heads.map(head => el('th', '', head)))), body);

// A value is text, a list of values, or { fields: [[name, value], …] }. A list of one stands for its item.
const unwrapped = value => Array.isArray(value) && value.length === 1 ? unwrapped(value[0]) : value;

function drawValue(given) {
  const value = unwrapped(given);
  if (typeof value === 'string') {
    return el('span', 'text', value);
  }
  const members = value.fields ?? value;
  if (members.length === 0) {
    return el('span', 'text faint', '(empty)');
  }
  if (value.fields) {
    return el('span', 'fields', members.map(([name, inner]) => drawField(name, inner)));
  }
  return members.every(item => typeof item === 'string')
    ? el('span', 'text', members.join(', '))
    : el('span', 'items', members.map(item => el('span', 'item', drawValue(item))));
}

// Structures that have one field each share a line, as in "editionID › num › numEdition".
function drawField(name, given) {
  const value = unwrapped(given);
  if (value.fields?.length === 1) {
    const [[innerName, inner]] = value.fields;
    return drawField(`${name} › ${innerName}`, inner);
  }
  return el('span', 'field', el('span', 'name faint', name), ' ', drawValue(value));
}

const titled = (title, element) => Object.assign(element, { title });

function grouped(items, keyOf) {
  const groups = new Map();
  for (const item of items) {
    const key = keyOf(item);
    groups.set(key, groups.get(key) ?? []);
    groups.get(key).push(item);
  }
  return [...groups.values()];
}

// The last steps of a path say enough beside a drawing that marks the place.
function shortPath(path) {
  const steps = path.split('/');
  return steps.length > 3 ? `…/${steps.slice(-2).join('/')}` : path;
}

// Draws one page of a long list into a container, so that ten thousand keys cost no more than fifty.
function paged(items, size, label, container, draw) {
  let current = -1;
  const status = el('span', 'faint');
  const jump = Object.assign(el('input', ''), { type: 'number', min: 0, max: items.length - 1, ariaLabel: `Go to ${label}` });
  const controls = el('div', 'pager',
    button('', () => show((current - 1) * size), 'Previous'), button('', () => show((current + 1) * size), 'Next'),
    status, el('label', 'faint', 'Go to ', jump));
  function show(index) {
    const page = Math.floor(Math.max(0, Math.min(index, items.length - 1)) / size);
    if (page !== current) {
      current = page;
      container.replaceChildren(...items.slice(page * size, (page + 1) * size).map(draw));
      status.textContent = `${label} ${page * size} to ${Math.min(items.length, (page + 1) * size) - 1} of ${items.length}`;
    }
  }
  jump.addEventListener('change', () => show(Number(jump.value) || 0));
  show(0);
  return { controls: items.length > size ? controls : null, show };
}

function summary() {
  const files = el('div', '');
  function list(chosen, test) {
    main.querySelectorAll('[aria-pressed]').forEach(other => { other.ariaPressed = 'false'; });
    if (chosen) { chosen.ariaPressed = 'true'; }
    const body = el('tbody', '');
    const rows = [...reports.entries()].filter(([, report]) => test(report));
    const pager = paged(rows, 100, 'file', body, ([index, report]) =>
      row(link(index, report.file), el('span', report.verdict, report.verdict), report.error ?? report.problem ?? ''));
    files.replaceChildren(el('div', '', pager.controls, table(['File', 'Verdict', 'Cause'], body)));
  }
  const verdicts = ['rejected', 'incomplete', 'unreadable', 'accepted']
    .map(verdict => [verdict, reports.filter(report => report.verdict === verdict).length]).filter(([, number]) => number > 0);
  const rules = new Map();
  for (const report of reports) {
    for (const { rule, severity, cite } of report.findings ?? []) {
      const key = `${['error', 'warning', 'notice'].indexOf(severity)} ${rule}`;
      rules.set(key, rules.get(key) ?? { rule, severity, cite, files: new Set() });
      rules.get(key).files.add(report);
    }
  }
  const byRule = [...rules].sort(([a, one], [b, other]) => a[0].localeCompare(b[0]) || other.files.size - one.files.size)
    .map(([, entry]) => row(button('link', self => list(self, report => entry.files.has(report)), entry.rule),
      el('span', entry.severity, entry.severity), entry.cite, `${entry.files.size}`));
  list(null, () => true);
  return [
    el('h1', '', count(reports.length, 'package')),
    passedOver,
    el('p', '', button('filter', self => list(self, () => true), 'all'), verdicts.map(([verdict, number]) =>
      button(`filter ${verdict}`, self => list(self, report => report.verdict === verdict), `${number} ${verdict}`))),
    el('h2', '', 'By rule'),
    byRule.length ? table(['Rule', 'Severity', 'Clause', 'Files'], el('tbody', '', byRule)) : el('p', 'faint', 'No findings.'),
    el('h2', '', 'Files'), files,
  ];
}

class PackageView {
  constructor(report) {
    this.report = report;
    this.items = new Map();  // by number: the part or attribute, the part around it, and its place in that part's list
    this.drawn = new Map();
    this.pagers = new Map();
    this.marks = new Map();
    this.details = el('div', '');
    this.details.ariaLive = 'polite';
    report.layers.forEach(layer => this.index(layer, null, null, 0));

    // An attribute in force stands with the first key that has it. Later keys give its place in this list.
    this.inForce = report.keys.flatMap(key => key.attributes.filter(attribute => typeof attribute !== 'number'));
  }

  index(item, parent, list, position) {
    this.items.set(item.id, { item, parent, list, position });
    for (const name of ['attributes', 'parties', 'children']) {
      item[name]?.forEach((inner, at) => this.index(inner, item, name, at));
    }
  }

  register(item, element) {
    this.drawn.set(item.id, element);
    element.classList.add(...this.marks.get(item.id) ?? []);
    return element;
  }

  list(part, name, className, draw) {
    const container = el('div', className);
    const pager = paged(part[name] ?? [], 50, name === 'children' ? 'item' : 'entry', container, draw);
    this.pagers.set(`${part.id} ${name}`, pager);
    return [pager.controls, container];
  }

  box(part, className) {
    return this.register(part, el('section', `box ${className}`,
      el('div', '', el('span', 'title', part.title), el('span', `state ${part.tone || 'faint'}`, part.state)),
      part.fields.map(field => drawField(field.name, field.value)),
      this.list(part, 'attributes', '', (attribute, at, page) => el('div', '',
        attribute.location === page[at - 1]?.location ? null : el('div', 'location', attribute.location),
        this.register(attribute, button('attribute', () => this.chooseAttribute(attribute.id),
          el('b', 'name', attribute.name), ' ', drawValue(attribute.value))))),
      this.list(part, 'parties', '', party => this.box(party, 'party')),
      this.list(part, 'children', 'children', child => this.box(child, ''))));
  }

  // Turns every page that hides an item.
  reveal(id) {
    const { parent, list, position } = this.items.get(id) ?? {};
    if (parent) {
      this.reveal(parent.id);
      this.pagers.get(`${parent.id} ${list}`).show(position);
    }
  }

  mark(marks, details) {
    this.marks.forEach((names, id) => this.drawn.get(id)?.classList.remove(...names));
    main.querySelectorAll('.finding').forEach(finding => { finding.ariaPressed = 'false'; });
    this.marks = new Map();
    marks.forEach(([id, name]) => this.marks.set(id, [...this.marks.get(id) ?? [], name]));
    [...marks].reverse().forEach(([id]) => this.reveal(id));
    this.marks.forEach((names, id) => this.drawn.get(id)?.classList.add(...names));
    this.drawn.get(marks[0]?.[0])?.scrollIntoView({ block: 'nearest' });
    this.details.replaceChildren(...details);
  }

  chooseAttribute(id) {
    const { item } = this.items.get(id);
    const scope = this.items.get(item.scope)?.item;
    this.mark([[id, 'chosen'], [item.scope, 'scope']], [el('h2', '', 'Scope'), el('p', '',
      scope ? `${item.name} stands around everything in ${this.pathOf(scope.id)}.` : `${item.name} says nothing about the content.`)]);
  }

  // Shows the places of one finding, or of notices that were merged.
  chooseFindings(findings, self) {
    const colour = at => at === 0 ? 'first' : 'second';
    const differ = findings.some(finding => finding.message !== findings[0].message);
    const bytes = findings.flatMap(finding => [
      differ ? el('p', '', finding.message) : null,
      ...finding.places.flatMap((place, at) =>
        [titled(place.path, el('h3', '', `${shortPath(place.path)}, ${place.where}`)), hex(place, colour(at))]),
    ]);
    this.mark(findings.flatMap(finding => finding.places.map((place, at) => [place.item, colour(at)])), [
      el('h2', '', 'Bytes'), el('div', '', bytes),
      el('p', 'faint', 'Dots stand for bytes that are secret or were not decoded.'),
    ]);
    self.ariaPressed = 'true';
    this.details.scrollIntoView({ block: 'nearest' });
  }

  // A link to a part or an attribute in the drawing. The whole path of the part is its tooltip.
  linkTo(id, text, action = () => this.mark([[id, 'chosen']], [])) {
    return titled(this.pathOf(id), button('link', action, text));
  }

  // The layer that an attribute comes from, or the key itself.
  origin({ origin, item, isDefault }, key) {
    if (!this.items.has(origin)) {
      return null;
    }
    const { item: part, parent, list } = this.items.get(origin);
    const layer = list === 'parties' ? `${parent.title.split(' ')[0]}/${part.title}` : part.title.split(' ')[0];
    const action = this.items.has(item) ? () => this.chooseAttribute(item) : undefined;
    return [isDefault ? 'default of ' : null, this.linkTo(origin, origin === key.part ? 'this key' : layer, action)];
  }

  pathOf(id) {
    const { item, parent, position } = this.items.get(id);
    const member = parent?.children.length > 1 && item.children ? `member[${position}]/` : '';
    return `${parent ? `${this.pathOf(parent.id)}/` : ''}${member}${item.title.split(' ')[0]}`;
  }

  findingCard(findings) {
    const [{ severity, message, override, rule, cite }] = findings;
    const card = button('finding', self => this.chooseFindings(findings, self),
      el('b', severity, severity), message,
      findings.length > 1 ? el('span', 'repeats', `And ${findings.length - 1} more like it.`) : null,
      override ? el('span', '', `Overridden: ${override}`) : null,
      el('span', 'faint', `${rule}, ${cite}`));
    card.ariaPressed = 'false';
    return card;
  }

  findings() {
    const { findings, unchecked, omitted } = this.report;
    const cards = grouped(findings, each => each.severity === 'notice' ? `${each.rule} ${each.override}` : each);
    const list = el('div', '');
    const pager = paged(cards, 25, 'finding', list, card => this.findingCard(card));
    const gaps = grouped(unchecked, gap => `${gap.what} ${gap.reason}`).map(([gap, ...more]) => {
      const where = `${shortPath(gap.path)}${more.length ? ` and ${more.length} more` : ''}`;
      return titled(gap.path, el('p', 'gap', `${gap.what} at ${where}: ${gap.reason}`));
    });
    return [
      el('h2', '', findings.length ? count(findings.length, 'finding') : 'No findings'),
      pager.controls, list, this.details,
      omitted ? el('p', 'faint', `${omitted} more like these were left out.`) : null,
      gaps.length ? el('h2', '', 'Not checked') : null, ...gaps,
    ];
  }

  // The rows of one key: its name and whether it is usable stand beside all its attributes.
  keyRows(key) {
    const attributes = key.attributes.map(each => typeof each === 'number' ? this.inForce[each] : each);
    const rows = attributes.map(attribute =>
      row(el('b', '', attribute.name), drawValue(attribute.value), this.origin(attribute, key)));
    if (rows.length === 0) {
      rows.push(row(el('span', 'faint', 'none'), '', ''));
    }
    const name = this.pathOf(key.part).split('/').filter(step => step.endsWith(']')).join('/');
    const usable = el('span', key.usable ? 'good' : 'bad', key.usable ? 'yes' : 'no');
    const heads = [this.linkTo(key.part, name || 'key'), usable];
    rows[0].prepend(...heads.map(head => Object.assign(el('td', 'whole', head), { rowSpan: rows.length })));
    rows.at(-1).className = 'last';
    const fragment = new DocumentFragment();
    fragment.append(...rows);
    return fragment;
  }

  keys() {
    const { keys } = this.report;
    if (keys.length === 0) {
      return [];
    }
    const body = el('tbody', 'keys');
    const pager = paged(keys, 25, 'key', body, key => this.keyRows(key));
    const heads = ['Key', 'Usable', 'Attribute in force', 'Value', 'Origin'];
    return [el('h2', '', count(keys.length, 'key')), pager.controls, el('div', 'wide', table(heads, body))];
  }

  draw() {
    const drawing = el('div', '', el('h2', '', 'Layers'),
      this.report.layers.length ? this.box(this.report.layers[0], '') : el('p', 'faint', 'No layer could be read.'));
    return [el('div', 'columns', el('div', 'side', this.findings()), drawing), ...this.keys()];
  }
}

function hex(place, className) {
  const view = el('pre', '');
  for (let at = 0; at * 2 < place.hex.length; at++) {
    const offset = place.start + at;
    if (at % 16 === 0) {
      view.append(at ? '\n' : '', el('span', 'faint', `${offset}`.padStart(7)), '  ');
    }
    const inside = offset >= place.offset && offset < place.offset + place.length;
    view.append(el('span', inside ? className : '', `${place.hex.substr(at * 2, 2)} `));
  }
  return view;
}

let view = null;

function route() {
  const report = reports.length === 1 ? reports[0] : reports[location.hash.slice(1) || -1];
  view = report?.layers ? new PackageView(report) : null;
  const parts = !report?.verdict ? summary() : [
    reports.length > 1 ? link('', 'All packages') : null,
    el('h1', '', `${report.file}: `, el('span', report.verdict, `${report.verdict}${report.error ? ` (${report.error})` : ''}`)),
    passedOver,
    ...view?.draw() ?? [el('p', '', `The file ${report.problem}.`)],
  ];
  main.replaceChildren(...parts.filter(part => part !== null));
  Object.assign(main.querySelector('h1'), { tabIndex: -1 }).focus();
}

addEventListener('hashchange', route);
addEventListener('keydown', event => event.key === 'Escape' && view?.mark([], []));
route();
