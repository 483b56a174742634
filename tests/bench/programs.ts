// What the benchmark runs. Each program takes its size.

export const fib = (n) => `
let rec fib n = if n < 2 then n else fib (n - 1) + fib (n - 2);;
fib ${n}`;

export const fibInJavaScript = (n) => `
function fib(n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
fib(${n});`;

/** It halves its work, so it is long and shallow with no need of tail calls. */
export const shallow = (times) => `
let rec split n = if n < 2 then 1 else split (n / 2) + split (n - n / 2);;
split ${times}`;

export const deep = (depth) => `
let rec sum n = if n = 0 then 0 else n + sum (n - 1);;
sum ${depth}`;

export const definitions = (count) =>
  Array.from({ length: count }, (_, i) => `let f${i} x = ${i ? `f${i - 1} x` : 'x'} + ${i}`)
    .concat(`;; f${count - 1} 0`)
    .join('\n');

export const definitionsInScheme = (count) =>
  Array.from({ length: count }, (_, i) => `(define (f${i} x) (+ ${i ? `(f${i - 1} x)` : 'x'} 1))`)
    .concat(`(f${count - 1} 0)`)
    .join('\n');

export const queens = (n) => `
let amb n = shift k ->
  let rec from i = if i > n then 0 else k i + from (i + 1) in from 1
let rec safe q d others = match others with
  | [] -> true
  | p :: rest -> p <> q && abs (p - q) <> d && safe q (d + 1) rest
let rec place left placed =
  if left = 0 then 1
  else let q = amb ${n} in if safe q 1 placed then place (left - 1) (q :: placed) else 0;;
reset (place ${n} [])`;

export const generator = (count) => `
let yield n = shift k -> Next (n, k)
let rec walk a b =
  if a = b then yield a else let m = (a + b) / 2 in (walk a m; walk (m + 1) b)
let rec total next = match next with Done -> 0 | Next (n, k) -> n + total (k ());;
total (reset (walk 1 ${count}; Done))`;

export const state = (count) => `
let get () = shift0 k -> fun s -> k s s
let put s = shift0 k -> fun _ -> k () s
let rec repeat n = if n = 1 then put (get () + 1) else (repeat (n / 2); repeat (n - n / 2));;
(reset0 (repeat ${count}; let n = get () in fun _ -> n)) 0`;

export const breadthFirst = (leaves) => `
let seen = ref 0
let later job = control k -> (k (); job ())
let rec walk n =
  if n = 1 then incr seen else later (fun () -> walk (n / 2); walk (n - n / 2));;
prompt (walk ${leaves}); !seen`;

export const effects = (count) => `
type _ Effect.t += Ask : int Effect.t
let rec split n = if n = 1 then Effect.perform Ask else split (n / 2) + split (n - n / 2);;
let r = ref 0 in
(try r := split ${count} with effect Ask, k -> Effect.Deep.continue k 1); !r`;

export const winds = (count) => `
(define n 0)
(define (split m)
  (if (= m 1)
      (let/ec out (dynamic-wind void (λ () (out 0)) (λ () (set! n (+ n 1)))))
      (begin (split (quotient m 2)) (split (- m (quotient m 2))))))
(split ${count}) n`;

export const macroUses = (count) => `
(define-syntax-rule (swap! a b) (let ([t a]) (set! a b) (set! b t)))
(define x 1) (define y 2)
${'(swap! x y)\n'.repeat(count)} x`;

export const coroutines = (rounds) => `
let switch other = callcc (fun k -> other k)
let rec echo other = echo (switch other)
let rec talk n other = if n = 0 then 0 else talk (n - 1) (switch other);;
1 + talk ${rounds} echo`;

/** It reaches the limit of 10 million steps after more than 100,000 captures. */
export const MANY_CAPTURES = generator(150_000);

export const CONTROL_HEAVY = {
  '7 queens by amb': queens(7),
  'a generator of 5,000': generator(5000),
  'state by shift0, 5,000 updates': state(5000),
  'breadth-first by control, 300 leaves': breadthFirst(300),
};
