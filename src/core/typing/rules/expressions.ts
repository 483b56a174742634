// The rule for each kind of expression. The others in this folder hold those that take more than a few lines.

import { impossible, type Span } from '../../base/errors';
import type { Task } from '../../base/recursion';
import type { Resolved } from '../../syntax/ml/resolver/resolved';
import { Uncovered } from '../clash';
import type { Inference, Typed } from '../inference';
import { compound, HEADS, TUPLE, type Type, type TypeScheme } from '../type';
import { inferCases, inferChoice, inferFor, inferWhile, placeOfKeyword } from './branches';
import { inferApplication } from './calls';
import { inferCapture, inferDelimited, operatorRule, operatorType } from './control';
import { inferDefinition } from './definitions';
import { functionType } from './functions';
import { literalType } from './patterns';

export function* inferExpression(inference: Inference, form: Resolved, after: Type): Task<Typed> {
  const value = (type: Type): Typed => ({ type, before: after, published: 'system' });
  switch (form.kind) {
    case 'literal':
      return value(literalType(inference, form.value, form));
    case 'variable': {
      const scheme = inference.schemes.get(form.binder) ?? impossible('a type');
      return scheme.quantified.size === 0
        ? value(scheme.type)
        : instance(inference, scheme, form, after);
    }
    case 'built-in': {
      const operator = operatorRule(inference, form.name, form);
      if (operator) return value(operatorType(inference, operator, form));
      if (form.name === '<-') throw new Uncovered('records', form);
      return instance(inference, inference.library.schemeOf(form), form, after);
    }
    case 'constructor':
      return { type: inference.declarations.instance(form.name, form, false).made, before: after };
    case 'fun':
      return value(yield* functionType(inference, form));
    case 'application':
      return yield* inferApplication(inference, form, after);
    case 'capture':
      operatorRule(inference, form.operator, form);
      return yield* inferCapture(inference, form, form, after);
    case 'delimited':
      if (form.level > 1) throw new Uncovered(`a delimiter of level ${form.level}`, form);
      return yield* inferDelimited(inference, form.body, after);
    case 'group': {
      const typed = yield* inference.infer(form.inner, after);
      const wanted = form.annotation && inference.annotation(form.annotation);
      if (wanted) inference.demand({ of: 'value', at: form.inner, found: typed.type, wanted });
      return typed;
    }
    case 'tuple': {
      const { types, before } = yield* inference.operands(form.items, after);
      return { type: compound(TUPLE, form, types), before };
    }
    case 'list':
    case 'array': {
      const { types, before } = yield* inference.operands(form.items, after);
      const [wanted = inference.fresh()] = types;
      for (const [i, at] of form.items.entries())
        inference.demand({ of: 'value', at, found: types[i] ?? wanted, wanted, because: form });
      return { type: compound(HEADS[form.kind], form, [wanted]), before };
    }
    case 'sequence': {
      let last: Typed = { type: after, before: after };
      for (const item of form.items) last = yield* inference.infer(item, last.before);
      return { type: last.type, before: last.before };
    }
    case 'let': {
      const between = yield* inferDefinition(inference, form.definition, after);
      const { type, before } = yield* inference.infer(form.body, between);
      const { isRecursive, bindings } = form.definition;
      const isPlain =
        !isRecursive && bindings.length === 1 && bindings[0]?.pattern.pattern.kind === 'binder';
      return { type, before, ...(isPlain && { published: 'polymorphism' }) };
    }
    case 'match': {
      if (!form.subject) return { type: yield* functionType(inference, form), before: after };
      const { type, before } = yield* inference.infer(form.subject, after);
      return yield* inferCases(inference, form.cases, type, before);
    }
    case 'if':
      return yield* inferChoice(inference, form, placeOfKeyword(form, 'if'), 'unit', after);
    case 'while':
      return yield* inferWhile(inference, form, after);
    case 'for':
      return yield* inferFor(inference, form, after);
    case 'record':
    case 'field':
      throw new Uncovered('records', form);
    case 'labelled':
      throw new Uncovered('labels', form);
    case 'handle':
      throw new Uncovered('handlers', form);
    case 'new-constructor':
      throw new Uncovered('exceptions or effects', form);
  }
}

function instance(inference: Inference, scheme: TypeScheme, use: Span, before: Type): Typed {
  return { type: inference.instantiate(scheme, use), before, scheme, published: 'system' };
}
