import assert from 'node:assert/strict';
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { temporaryFolder } from '../../../scripts/setup/cleanup.mjs';
import { PlanStorage } from '../../../src/files/plan-storage';
import { readGraph } from '../../../src/formats/read-graph';
import { withKept, withRemembered } from '../../../src/plan/earlier-releases';
import { changedQuestion, formOf } from '../../../src/plan/form';
import {
  currentAnswer,
  EMPTY_PLAN,
  MOST_RECENT_SOLUTIONS,
  questionOf,
  withName,
  withSolution,
  withStandingQuestion,
} from '../../../src/plan/plan';
import { savedSolution } from '../../../src/plan/plan-file';
import { restoredAnswer } from '../../../src/plan/restore';
import { describeAnswer } from '../../../src/questions/questions';
import { statusText } from '../../../src/report/description';
import { summarise } from '../../../src/report/graph-summary';
import { PATH, solvedDocument } from '../server/open-document';

const MATCHING = Array.from({ length: 20 }, (_, i) => `a${i} -- b${i}\n`).join('');
const found = (edge, text = MATCHING) => ({ answer: solvedDocument(text, [edge]).answer, options: {} });
const sourcesIn = (plan) => plan.solutions.map(({ answer }) => answer.report.edges[0].source);

describe("a plan's solutions", () => {
  it('drop the oldest, but never one with a name', () => {
    let plan = withSolution(EMPTY_PLAN, found(0));
    plan = withName(plan, plan.current, ' First ');
    for (let edge = 1; edge < 20; edge++) plan = withSolution(plan, found(edge));
    assert.equal(plan.solutions.length, MOST_RECENT_SOLUTIONS + 1);
    assert.deepEqual([plan.solutions[0].name, ...sourcesIn(plan).slice(0, 2)], ['First', 'a0', 'a8']);
  });

  it('hold the same answer once, in its place and under its name', () => {
    let plan = withSolution(EMPTY_PLAN, { ...found(0), name: 'A' });
    plan = withSolution(withSolution(plan, found(1)), found(0));
    assert.deepEqual(
      [sourcesIn(plan), plan.solutions.find(({ id }) => id === plan.current).name],
      [['a0', 'a1'], 'A'],
    );
  });

  it("come back from a file with their value recomputed, and their bound as the plan's word", () => {
    const saved = { ...savedSolution(found(2, PATH).answer, {}), bound: 14, optimal: true };
    const restored = (changes) =>
      describeAnswer(restoredAnswer(readGraph({ text: PATH }), { ...saved, ...changes }));
    assert.deepEqual([restored({}).value, restored({}).optimal], [14, false]);
    assert.match(statusText(restored({})), /plan/);
    assert.equal(restored({ value: 99, bound: 99 }).value, 14);
  });
});

describe("a plan's form", () => {
  const summaryOf = (text, options = {}) => summarise(readGraph({ text, fileName: 'a.csv' }, options));
  const summary = summaryOf('from,to,weight,price\na,b,1,5\nb,c,2,1\n', { cost: 'price' });
  const after = (plan, changes) => withStandingQuestion(plan, changedQuestion(plan, summary, changes), {});

  it("begins with k alone, and offers the file's columns", () => {
    const { fields } = formOf(EMPTY_PLAN, summaryOf('from,to,weight,price\na,b,1,5\n'), {});
    assert.deepEqual(
      fields.filter(({ isInUse }) => isInUse),
      [],
    );
    assert.ok(fields.find(({ name }) => name === 'cost').choices.some(([value]) => value === 'price'));
  });

  it('lets one reach take the place of the other', () => {
    const plan = after(after(EMPTY_PLAN, { k: '2', radius: '3' }), { within: '1.5' });
    assert.deepEqual(questionOf(plan, {}), { kind: 'budget', k: 2, within: 1.5 });
  });

  it('does not bring an old budget back with the k + 1 of a target', () => {
    const target = after(after(EMPTY_PLAN, { budget: '5', radius: '2' }), { share: '90%' });
    assert.deepEqual(questionOf(target, {}), { kind: 'target', share: 0.9, radius: 2 });
    assert.deepEqual(questionOf(after(target, { k: 3 }), {}), { kind: 'budget', k: 3, radius: 2 });
  });

  it('begins a target at 90%, goes back to the limits from before, and says what it lacks', () => {
    const target = after(after(EMPTY_PLAN, { k: '3', budget: '4' }), { question: 'target' });
    assert.deepEqual(questionOf(target, {}), { kind: 'target', share: 0.9 });
    assert.deepEqual(questionOf(after(target, { question: 'solve' }), {}), {
      kind: 'budget',
      k: 3,
      budget: 4,
    });
    const hintOf = (plan) => formOf(plan, summary, {}).hint;
    assert.deepEqual([hintOf(EMPTY_PLAN), hintOf(target)], [undefined, undefined]);
    assert.match(hintOf(after(target, { share: '' })), /Enter a target/);
  });

  it('doubts 10.000 beside decimal commas, and takes a comma', () => {
    const commas = summaryOf('from;to;weight;price\na;b;1,5;5000,5\nb;c;2,25;1\n', { cost: 'price' });
    assert.throws(() => changedQuestion(EMPTY_PLAN, commas, { budget: '10.000' }), /could be 10 or 10000/);
    assert.equal(changedQuestion(EMPTY_PLAN, commas, { budget: '10,5' }).budget, 10.5);
    assert.equal(changedQuestion(EMPTY_PLAN, summary, { budget: '10.000' }).budget, 10);
  });
});

describe('what earlier releases remembered', () => {
  it('becomes the options, the lists and the terms of a plan', () => {
    const entry = { cost: 'price', forbid: ['a -- b'], terms: { budget: 3, radius: 2 } };
    const plan = withRemembered(EMPTY_PLAN, entry);
    assert.deepEqual(plan.options, { cost: 'price', forbid: ['a -- b'] });
    assert.deepEqual(questionOf(plan, {}), { kind: 'budget', budget: 3, radius: 2 });
  });

  it('becomes its solution and its question, from version 1 and from version 2', () => {
    const { question, ...version1 } = found(2, PATH).answer;
    for (const kept of [
      { answer: version1, fileBudget: 4 },
      { answer: { ...version1, question }, fileTerms: { k: 4 } },
    ]) {
      const plan = withKept(EMPTY_PLAN, kept);
      assert.equal(currentAnswer(plan).report.value, 14);
      assert.deepEqual([questionOf(plan, { k: 4 }).k, questionOf(plan, { k: 2 }).k], [1, 2]);
    }
  });
});

describe("the editor's storage", () => {
  let scratch, storage, complaints;
  beforeEach(() => {
    [scratch, complaints] = [temporaryFolder('maxed-storage'), []];
    storage = new PlanStorage(scratch.folder, (text) => complaints.push(text));
  });
  afterEach(() => scratch.remove());
  const plan = withSolution(
    { ...EMPTY_PLAN, options: { require: ['a0 -- b0'] } },
    { ...found(0), name: 'A' },
  );
  const plain = (value) => JSON.parse(JSON.stringify(value));

  it('gives a plan back whole, and only for its file', () => {
    storage.save('file:///a', plan);
    assert.deepEqual(plain(storage.load('file:///a')), plain(plan));
    assert.deepEqual([storage.load('file:///b'), storage.uris()], [undefined, ['file:///a']]);
  });

  it('sets aside what it cannot read, and says where', () => {
    storage.save('file:///a', plan);
    const [folder] = readdirSync(scratch.folder);
    writeFileSync(path.join(scratch.folder, folder, 'plan.json'), '{"vers');
    assert.equal(storage.load('file:///a'), undefined);
    storage.save('file:///a', EMPTY_PLAN);
    const [aside] = readdirSync(scratch.folder).filter((name) => name !== folder);
    assert.equal(readdirSync(path.join(scratch.folder, aside)).length, 2);
    assert.ok(complaints[0].includes(aside));
  });
});
