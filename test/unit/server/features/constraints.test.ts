import assert from 'node:assert/strict';
import { Constraint } from '../../../../src/graph/graph';
import { constraintActionsAt, resolved } from '../../../../src/server/features/code-actions';
import { constraintChange } from '../../../../src/server/features/constraints';
import { listHintsIn } from '../../../../src/server/features/edge-lists';
import { applied, withCursor } from '../editing';
import { openDocument, retype } from '../open-document';

function constrained(text: string, constraint: Constraint) {
  const document = openDocument(text);
  const outcome = constraintChange(document, 0, constraint);
  return 'refusal' in outcome ? outcome.refusal : applied(document, outcome.edits);
}

describe('constraining an edge', () => {
  it('adds, changes or removes the keyword wherever the edge is stated', () => {
    assert.equal(constrained('a -- b 2 # c\nb a 2', Constraint.Required), 'a -- b 2 required # c\nb a 2');
    assert.equal(constrained('a b\nb a REQUIRED 1', Constraint.Forbidden), 'a b\nb a forbidden 1');
    assert.equal(
      constrained('a required required\na required forbidden', Constraint.Free),
      'a required\na required',
    );
    assert.equal(constrained('3 2\na b 1\nb c 2\n', Constraint.Required), '3 2\na b 1 required\nb c 2\n');
  });

  it('lists it for any other format, and leaves the text alone', () => {
    const { document, range } = withCursor('3 2\n‸2\n1 3\n2\n');
    const act = (title) => {
      const { edit, command } = constraintActionsAt(document, range).find((action) => action.title === title);
      assert.equal(edit, undefined);
      document.setReadOptions(command.arguments[1]);
      return [
        ...document.reading.graph.constraint,
        ...listHintsIn(document, document.rangeOf({ start: 0, end: 99 })).map(({ label }) => label),
      ];
    };
    assert.deepEqual(act('Require this edge'), [Constraint.Required, 0, 'required']);
    assert.deepEqual(act('Forbid this edge'), [Constraint.Forbidden, 0, 'forbidden']);
    assert.deepEqual(act('Release this edge'), [0, 0]);
  });

  it("cannot undo what a table's own text says", () => {
    assert.match(
      constrained('from,to,constraint\na,b,required\n', Constraint.Free),
      /file itself requires the edge on line 2/,
    );
  });

  it("offers what would change the line's edge, until the text changes", () => {
    const { document, range } = withCursor('a -- b required # ‸note\n\nb -- c');
    const actions = constraintActionsAt(document, range);
    assert.deepEqual(
      actions.map(({ title }) => title),
      ['Forbid this edge', 'Release this edge'],
    );
    assert.deepEqual(constraintActionsAt(document, document.rangeOf({ start: 23, end: 23 })), []);
    assert.ok('edit' in resolved(document, actions[0]));
    assert.ok('refusal' in resolved(retype(document, 'x -- y'), actions[0]));
  });
});
