import { cropEntity } from '@ringshot/projection';
import type { EntityList, EntityQuery, ListedEntity } from '@ringshot/snap';
import type { Adapter, View } from '../api/adapter';
import type { Shots } from '../api/shots';
import { explain } from '../report/errors';
import { atFrameEnd } from './at-frame-end';
import { checkAdapter, type Names, readNames } from './names';
import { currentView, type Engine, hasBounds } from './view';

// Measuring a large scene at once would make the game jump, so it is spread over frames.
const MS_PER_FRAME = 50;
const MS_IN_ALL = 3000;
/** `--entity` takes no longer name. */
const MAX_NAME = 1000;

interface Candidate {
  name: string;
  /** Absent if it is hidden. */
  subject?: { entity: unknown };
}

function* candidatesIn(names: Names): Generator<Candidate> {
  for (const [name, { entities }] of names) {
    for (const [index, entity] of entities.entries()) {
      yield { name: entities.length > 1 ? `${name}#${index + 1}` : name, subject: { entity } };
    }
  }
  for (const [name, { hidden }] of names) for (let left = hidden; left > 0; left--) yield { name };
}

/** One of each kind, then a second of each, and so on: a thousand tiles do not bury the hero. */
function kindsInTurn(candidates: Candidate[]): Candidate[] {
  const counts = new Map<string, number>();
  const turns = candidates.map((candidate) => {
    const kind = candidate.name.replace(/[#\d]/g, '');
    const turn = counts.get(kind) ?? 0;
    counts.set(kind, turn + 1);
    return { candidate, turn };
  });
  return turns.sort((a, b) => a.turn - b.turn).map(({ candidate }) => candidate);
}

function describe(adapter: Adapter<unknown>, view: View, candidate: Candidate): ListedEntity {
  const { name, subject } = candidate;
  if (!subject) return { name, visible: false, reason: 'hidden' };
  try {
    const placement = adapter.locate?.(subject.entity, view);
    if (!placement) return { name, visible: false, reason: 'hidden' };
    const { rect, pivot } = cropEntity(placement, view, { padding: 0 });
    const point = { x: Math.round(pivot.x), y: Math.round(pivot.y), width: 0, height: 0 };
    return { name, visible: true, region: hasBounds(placement) ? rect : point };
  } catch (error) {
    const { code, message } = explain(error, 'adapter-failed');
    return { name, visible: false, reason: code === 'off-screen' ? code : message.slice(0, 200) };
  }
}

/** Lights, bones and empty groups have no size, and say less about the picture. */
const rankOf = ({ region }: ListedEntity): number => (region?.width ? 0 : region ? 1 : 2);

/** Does what `ringshot entities` asks for. Rejects with a coded error. */
export async function listEntities(
  shots: Shots<unknown>,
  engine: Engine,
  { match, limit }: EntityQuery,
): Promise<EntityList> {
  const { adapter } = engine;
  checkAdapter(adapter);
  const isWanted = ({ name }: Candidate): boolean =>
    name.length <= MAX_NAME && name.toLowerCase().includes(match.toLowerCase());
  const described: ListedEntity[] = [];
  let candidates: Candidate[] | undefined;
  let inPicture = 0;

  /** Measures on, for as long as one frame can spare. */
  async function search(): Promise<Omit<EntityList, 'entities'>> {
    candidates ??= kindsInTurn([...candidatesIn(readNames(adapter))].filter(isWanted));
    const view = currentView(engine);
    const end = performance.now() + MS_PER_FRAME;
    for (const candidate of candidates.slice(described.length)) {
      const entity = describe(adapter, view, candidate);
      described.push(entity);
      if (rankOf(entity) === 0) inPicture++;
      if (inPicture === limit || performance.now() >= end) break;
    }
    const total = candidates.length;
    return { width: view.width, height: view.height, total, unchecked: total - described.length };
  }

  let deadline: number | undefined;
  for (;;) {
    const list = await atFrameEnd(shots, search).catch((error) =>
      Promise.reject(explain(error, 'adapter-failed')),
    );
    deadline ??= performance.now() + MS_IN_ALL;
    const isLate = described.length >= limit && performance.now() >= deadline;
    if (list.unchecked === 0 || inPicture === limit || isLate)
      return { ...list, entities: described.sort((a, b) => rankOf(a) - rankOf(b)).slice(0, limit) };
  }
}
