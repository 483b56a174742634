import { ruleTable } from '../rule';

const FIGURE_2 = 'Fujii & Asai 2021, Figure 2';
const FIGURE_3 = 'Fujii & Asai 2021, Figure 3';

const S = '{stack s}';
const REST = '{trail t}, {meta m}⟩';
const K = '(c,s) :: t';
/** A rule that touches only the code and the top of the stack. */
const local = (instruction: string, before: string, after: string, code = 'c'): string =>
  `⟨${instruction} :: c, {stack ${before} :: s}, ${REST} ⇒ ⟨${code}, {stack ${after} :: s}, ${REST}`;
const clearing = (instruction: string, kind: string): string =>
  `⟨${instruction} c′ :: c, {stack Env ρ :: s}, ${REST} ⇒ ⟨c′, [Env ({heap ${kind}(${K})} :: ρ)], [], {meta m}⟩`;
const removing = (instruction: string, kind: string): string =>
  `⟨${instruction} c′ :: c, {stack Env ρ :: s}, {trail t}, {meta ((c₀,s₀) :: t₀) :: m}⟩ ⇒ ⟨c′ @ c₀, Env ({heap ${kind}(${K})} :: ρ) :: {stack s₀}, {trail t₀}, {meta m}⟩`;
const keeping = (instruction: string, kind: string): string =>
  `⟨${instruction} c′ :: c, {stack Env ρ :: s}, ${REST} ⇒ ⟨c′ @ c, Env ({heap ${kind}(${K})} :: ρ) :: ${S}, ${REST}`;
const resuming = (kind: string, trail: string, meta: string): string =>
  `⟨Call :: c, v :: {heap ${kind}((c′,s′) :: t′)} :: ${S}, ${REST} ⇒ ⟨c′, {stack v :: s′}, {trail ${trail}}, {meta ${meta}}⟩`;

export type RuleId = keyof typeof RULES;

// prettier-ignore
export const RULES = ruleTable({
  const:      { source: FIGURE_3, formula: local('Const v', 'Env ρ', 'v') },
  access:     { source: FIGURE_2, formula: local('Access n', 'Env ρ', 'ρ[n]') },
  closure:    { source: FIGURE_2, formula: local('Closure c′', 'Env ρ', 'Fun(c′,ρ)') },
  'push-env': { source: FIGURE_2, formula: local('PushEnv', 'Env ρ', 'Env ρ :: Env ρ') },
  'pop-env':  { source: FIGURE_2, formula: local('PopEnv', 'v :: Env ρ', 'Env ρ :: v') },
  op:         { source: FIGURE_3, reduction: true, formula: local('Op ⊕', 'v₁ :: v₀', 'v₀ ⊕ v₁') },
  call:       { source: FIGURE_2, reduction: true, formula: local('Call', 'v :: Fun(c′,ρ)', 'Env (v :: ρ) :: Ret c', 'c′') },
  return:     { source: FIGURE_2, formula: `⟨Return :: _, {stack v :: Ret c :: s}, ${REST} ⇒ ⟨c, {stack v :: s}, ${REST}` },

  reset:    { source: FIGURE_2, event: 'delimit', formula: `⟨Reset c′ :: c, {stack Env ρ :: s}, ${REST} ⇒ ⟨c′, {stack [Env ρ]}, [], {meta (${K}) :: m}⟩` },
  shift:    { source: FIGURE_2, event: 'capture', formula: clearing('Shift', 'ContS') },
  control:  { source: FIGURE_2, event: 'capture', formula: clearing('Control', 'ContC') },
  shift0:   { source: FIGURE_2, event: 'capture', formula: removing('Shift0', 'ContS') },
  control0: { source: FIGURE_2, event: 'capture', formula: removing('Control0', 'ContC') },
  'resume-delimited': { source: FIGURE_2, event: 'resume', formula: resuming('ContS', 't′', `(${K}) :: m`) },
  'resume-composed':  { source: FIGURE_2, event: 'resume', formula: resuming('ContC', `t′ @ ${K}`, 'm') },
  'pop-trail': { source: FIGURE_2, formula: `⟨[], {stack [v]}, {trail ${K}}, {meta m}⟩ ⇒ ⟨c, {stack v :: s}, ${REST}` },
  'pop-meta':  { source: FIGURE_2, event: 'leave', formula: `⟨[], {stack [v]}, [], {meta (${K}) :: m}⟩ ⇒ ⟨c, {stack v :: s}, ${REST}` },

  // Extensions
  callcc:   { event: 'capture', formula: keeping('Callcc', 'ContA') },
  callcomp: { event: 'capture', formula: keeping('Callcomp', 'ContC') },
  ccontrol: { event: 'capture', formula: clearing('Ccontrol', 'ContA') },
  'resume-abortive': { event: 'resume', formula: resuming('ContA', 't′', 'm') },
  abort:    { event: 'abort', formula: `⟨Abort :: c, {stack v :: s}, ${REST} ⇒ ⟨[], {stack [v]}, [], {meta m}⟩` },
  global:   { formula: local('Global x', 'Env ρ', 'σ(x)') },
  'call-primitive': { reduction: true, formula: local('Call', 'v :: Prim f', 'f(v)') },
  branch:   { reduction: true, formula: local('Branch c′', 'v :: Env ρ', 'Env ρ', 'c if v, else c′') },
  bind:     { reduction: true, formula: local('Bind', 'v :: Env ρ', 'Env (v :: ρ)') },
  letrec:   { reduction: true, formula: `${local('LetRec c′', 'Env ρ', 'Env ρ′')} where ρ′ = Fun(c′,ρ′) :: ρ` },
  drop:     { reduction: true, formula: local('Drop', 'v :: Env ρ', 'Env ρ') },
  match:    { reduction: true, formula: `${local('Match', 'v :: Env ρ', 'Env (vs @ ρ)', 'cᵢ')} where case i fits v, binding vs` },
  guard:    { reduction: true, formula: `${local('Guard', 'true :: Env ρ :: v', 'Env ρ')}; on false, the next case that fits v` },
  assign:   { reduction: true, formula: `${local('Assign x', 'v :: Env ρ', '()')} and σ(x) := v` },
});
