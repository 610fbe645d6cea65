'use strict';
// Everything from a package or a file name reaches the page as a text node, never as markup.

const reports = [...document.querySelectorAll('script[type="application/json"]')].map(s => JSON.parse(s.textContent));
const main = document.querySelector('main');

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
      (part.fields ?? []).map(field => el('div', '', field.text)),
      this.list(part, 'attributes', '', (attribute, at, page) => el('div', '',
        attribute.location === page[at - 1]?.location ? null : el('div', 'location', attribute.location),
        this.register(attribute, button('attribute', () => this.chooseAttribute(attribute.id), el('b', '', attribute.name), attribute.value)))),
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

  chooseFinding(finding, self) {
    const names = ['first', 'second'];
    this.mark(finding.places.map((place, at) => [place.item, names[Math.min(at, 1)]]), [
      el('h2', '', 'Bytes'),
      ...finding.places.flatMap((place, at) => [el('h3', '', `${place.path}, ${place.where}`), hex(place, names[Math.min(at, 1)])]),
      el('p', 'faint', 'Dots stand for bytes that are secret or were not decoded.'),
    ]);
    self.ariaPressed = 'true';
    this.details.scrollIntoView({ block: 'nearest' });
  }

  pathOf(id) {
    const { item, parent, position } = this.items.get(id);
    const member = parent?.children.length > 1 && item.children ? `member[${position}]/` : '';
    return `${parent ? `${this.pathOf(parent.id)}/` : ''}${member}${item.title.split(' ')[0]}`;
  }

  findings() {
    const { findings, unchecked, omitted } = this.report;
    const list = el('div', '');
    const pager = paged(findings, 25, 'finding', list, finding => Object.assign(button('finding', self => this.chooseFinding(finding, self),
      el('b', finding.severity, finding.severity), finding.message,
      finding.override ? el('span', '', `Overridden: ${finding.override}`) : null,
      el('span', 'faint', `${finding.rule}, ${finding.cite}`)), { ariaPressed: 'false' }));
    return [
      el('h2', '', findings.length ? count(findings.length, 'finding') : 'No findings'), pager.controls, list, this.details,
      omitted ? el('p', 'faint', `${omitted} more like these were left out.`) : null,
      unchecked.length ? el('h2', '', 'Not checked') : null, ...unchecked.map(gap => el('p', '', gap.text)),
    ];
  }

  keys() {
    const body = el('tbody', '');
    const pager = paged(this.report.keys, 50, 'key', body, key => row(
      this.pathOf(key.part), el('span', key.usable ? 'good' : 'bad', key.usable ? 'yes' : 'no'),
      key.attributes.map(number => this.report.inForce[number]).map(({ name, value, from, item }) =>
        Object.assign(button('attribute', () => this.chooseAttribute(item), el('b', '', name), value, el('span', 'faint', from)), { disabled: item < 0 }))));
    return this.report.keys.length
      ? [el('h2', '', count(this.report.keys.length, 'key')), pager.controls, table(['Key', 'Usable', 'Attributes in force, and their origin'], body)]
      : [];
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
    ...view?.draw() ?? [el('p', '', `The file ${report.problem}.`)],
  ];
  main.replaceChildren(...parts.filter(part => part !== null));
  Object.assign(main.querySelector('h1'), { tabIndex: -1 }).focus();
}

addEventListener('hashchange', route);
addEventListener('keydown', event => event.key === 'Escape' && view?.mark([], []));
route();
