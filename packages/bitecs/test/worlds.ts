import * as current from 'bitecs';
import * as old from 'bitecs-0.3';

const SCHEMAS = {
  position: ['x', 'y', 'z'],
  rotation: ['angle'],
  scale: ['x', 'y'],
  sprite: ['width', 'height', 'anchorX', 'anchorY'],
  box: ['width', 'height', 'depth'],
};
const mapValues = (object, make) =>
  Object.fromEntries(Object.entries(object).map(([name, value]) => [name, make(value)]));
const columns = (fields, make) => Object.fromEntries(fields.map((field) => [field, make()]));

function world04({ column, versioned, wholeIds }) {
  const index = current.createEntityIndex(versioned && current.withVersioning(8));
  const world = current.createWorld(index);
  // Entities made from here on have reused ids, and versions where there are any.
  const used = Array.from({ length: 20 }, () => current.addEntity(world));
  for (const eid of used) current.removeEntity(world, eid);
  const ChildOf = current.createRelation();
  return {
    bitecs: current,
    world,
    components: {
      ...mapValues(SCHEMAS, (fields) => (column ? columns(fields, column) : [])),
      parent: ChildOf,
    },
    tag: () => ({}),
    set(eid, component, values = {}) {
      const slot = wholeIds ? eid : current.getId(index, eid);
      current.addComponent(world, eid, component);
      if (Array.isArray(component)) component[slot] = values;
      else for (const [field, value] of Object.entries(values)) component[field][slot] = value;
    },
    unset: (eid, component) => current.removeComponent(world, eid, component),
    adopt: (parent, child) => current.addComponent(world, child, ChildOf(parent)),
    query: (terms) => () => current.query(world, terms),
    remove: (eid) => current.removeEntity(world, eid),
    slot: (eid) => current.getId(index, eid),
  };
}

function world03() {
  old.resetGlobals();
  const world = old.createWorld();
  old.enableManualEntityRecycling(world);
  const parent = old.defineComponent({ eid: old.Types.eid });
  function set(eid, component, values = {}) {
    old.addComponent(world, component, eid);
    for (const [field, value] of Object.entries(values)) component[field][eid] = value;
  }
  return {
    bitecs: old,
    world,
    components: {
      ...mapValues(SCHEMAS, (fields) => old.defineComponent(columns(fields, () => old.Types.f32))),
      parent,
    },
    tag: () => old.defineComponent(),
    set,
    unset: (eid, component) => old.removeComponent(world, component, eid),
    adopt: (eid, child) => set(child, parent, { eid }),
    query: (terms) => old.defineQuery(terms).bind(null, world),
    remove(eid) {
      old.removeEntity(world, eid);
      old.flushRemovedEntities(world);
    },
    slot: (eid) => eid,
  };
}

const typed = () => new Float32Array(100);
const KINDS = {
  '0.4, arrays of fields': () => world04({ column: typed }),
  '0.4, arrays of objects': () => world04({}),
  '0.4, versioned, typed arrays': () => world04({ column: typed, versioned: true }),
  '0.4, versioned, objects by index': () => world04({ versioned: true }),
  '0.4, versioned, arrays by whole id': () =>
    world04({ column: () => [], versioned: true, wholeIds: true }),
  '0.3 world': world03,
};
export const WORLDS = Object.keys(KINDS);

/** A real world of one kind, behind the same few functions. Each reuses an id at once. */
export function createWorld(kind) {
  const game = KINDS[kind]();
  function spawn(values = {}) {
    const eid = game.bitecs.addEntity(game.world);
    for (const [name, fields] of Object.entries(values))
      game.set(eid, game.components[name], fields);
    return eid;
  }
  return { ...game, spawn };
}
