;; `forget`, `join` and `fillNarrow` of kernels.ts as WebAssembly, which checks no bounds and takes a maximum without a branch.
;; Only vectors have that maximum, so each double lies in the first lane of one.
;;
;; The memory starts with a TransitionList of this $capacity: the i32 arrays `cell`, `left` and `right`, and the f64
;; array `overlap`. $inner, $outer and $end count transitions. $at, $leftAt and $rightAt count doubles from the start
;; of the memory. A shift by 2 turns a count of i32 into bytes, and a shift by 3 a count of f64.
(module
  (import "host" "memory" (memory 0))

  ;; One of F1 to F4 in recurrence.ts: T[t](s) = max(T[t](s), T[c](…) + gain − overlap(s))
  (func (export "forget")
    (param $capacity i32) (param $inner i32) (param $outer i32) (param $end i32)
    (param $at i32) (param $leftAt i32) (param $gain f64)
    (local $o i32) (local $i i32) (local $to i32) (local $own i32)
    (local $fromLeft i32) (local $overlaps i32) (local $outerGain v128)

    ;; From here on a transition is the address of its `cell`, and its `left` lies $capacity bytes further.
    (local.set $capacity (i32.shl (local.get $capacity) (i32.const 2)))
    (local.set $inner (i32.shl (local.get $inner) (i32.const 2)))
    (local.set $outer (i32.shl (local.get $outer) (i32.const 2)))
    (local.set $end (i32.shl (local.get $end) (i32.const 2)))
    ;; Its `overlap` lies at $overlaps plus twice its address.
    (local.set $overlaps (i32.mul (local.get $capacity) (i32.const 3)))

    (local.set $o (local.get $outer))
    (loop $eachOuter
      ;; to = at + cell[o]
      (local.set $to (i32.add (local.get $at) (i32.load (local.get $o))))
      ;; fromLeft = leftAt + left[o]
      (local.set $fromLeft
        (i32.add (local.get $leftAt) (i32.load (i32.add (local.get $o) (local.get $capacity)))))
      ;; outerGain = gain − overlap[o]
      (local.set $outerGain
        (f64x2.sub
          (f64x2.splat (local.get $gain))
          (v128.load64_zero (i32.add (local.get $overlaps) (i32.shl (local.get $o) (i32.const 1))))))

      (local.set $i (local.get $inner))
      (loop $eachInner
        ;; own = the address of table[to + cell[i]]
        (local.set $own (i32.shl (i32.add (local.get $to) (i32.load (local.get $i))) (i32.const 3)))
        (v128.store64_lane 0 (local.get $own)
          (f64x2.pmax
            (v128.load64_zero (local.get $own))
            (f64x2.add
              ;; table[fromLeft + left[i]]
              (v128.load64_zero
                (i32.shl
                  (i32.add (local.get $fromLeft) (i32.load (i32.add (local.get $i) (local.get $capacity))))
                  (i32.const 3)))
              ;; outerGain − overlap[i]
              (f64x2.sub
                (local.get $outerGain)
                (v128.load64_zero (i32.add (local.get $overlaps) (i32.shl (local.get $i) (i32.const 1))))))))
        (local.set $i (i32.add (local.get $i) (i32.const 4)))
        (br_if $eachInner (i32.lt_u (local.get $i) (local.get $outer))))

      (local.set $o (i32.add (local.get $o) (i32.const 4)))
      (br_if $eachOuter (i32.lt_u (local.get $o) (local.get $end)))))

  ;; T[t](s) = max T[l](a) + T[r](b), over the transitions J1 to J4
  (func (export "join")
    (param $capacity i32) (param $inner i32) (param $outer i32) (param $end i32)
    (param $at i32) (param $leftAt i32) (param $rightAt i32)
    (local $o i32) (local $i i32) (local $to i32) (local $own i32)
    (local $fromLeft i32) (local $fromRight i32) (local $toRight i32)

    ;; From here on a transition is the address of its `cell`, and its `left` lies $capacity bytes further.
    (local.set $capacity (i32.shl (local.get $capacity) (i32.const 2)))
    (local.set $inner (i32.shl (local.get $inner) (i32.const 2)))
    (local.set $outer (i32.shl (local.get $outer) (i32.const 2)))
    (local.set $end (i32.shl (local.get $end) (i32.const 2)))
    ;; Its `right` lies $toRight bytes further.
    (local.set $toRight (i32.shl (local.get $capacity) (i32.const 1)))

    (local.set $o (local.get $outer))
    (loop $eachOuter
      ;; to = at + cell[o]
      (local.set $to (i32.add (local.get $at) (i32.load (local.get $o))))
      ;; fromLeft = leftAt + left[o]
      (local.set $fromLeft
        (i32.add (local.get $leftAt) (i32.load (i32.add (local.get $o) (local.get $capacity)))))
      ;; fromRight = rightAt + right[o]
      (local.set $fromRight
        (i32.add (local.get $rightAt) (i32.load (i32.add (local.get $o) (local.get $toRight)))))

      (local.set $i (local.get $inner))
      (loop $eachInner
        ;; own = the address of table[to + cell[i]]
        (local.set $own (i32.shl (i32.add (local.get $to) (i32.load (local.get $i))) (i32.const 3)))
        (v128.store64_lane 0 (local.get $own)
          (f64x2.pmax
            (v128.load64_zero (local.get $own))
            (f64x2.add
              ;; table[fromLeft + left[i]]
              (v128.load64_zero
                (i32.shl
                  (i32.add (local.get $fromLeft) (i32.load (i32.add (local.get $i) (local.get $capacity))))
                  (i32.const 3)))
              ;; table[fromRight + right[i]]
              (v128.load64_zero
                (i32.shl
                  (i32.add (local.get $fromRight) (i32.load (i32.add (local.get $i) (local.get $toRight))))
                  (i32.const 3))))))
        (local.set $i (i32.add (local.get $i) (i32.const 4)))
        (br_if $eachInner (i32.lt_u (local.get $i) (local.get $outer))))

      (local.set $o (i32.add (local.get $o) (i32.const 4)))
      (br_if $eachOuter (i32.lt_u (local.get $o) (local.get $end)))))

  ;; narrow-steps.ts explains the records, of 32 bytes, and the moves, of 10. The first three arguments are addresses.
  (func (export "fillNarrow")
    (param $table i32) (param $records i32) (param $moves i32) (param $step i32) (param $to i32) (result i32)
    (local $record i32) (local $move i32) (local $end i32) (local $own i32)
    (local $at i32) (local $left i32) (local $right i32) (local $gains i32) (local $overlaps i32)

    (block $done
      (loop $eachStep
        (br_if $done (i32.ge_u (local.get $step) (local.get $to)))
        (local.set $record (i32.add (local.get $records) (i32.shl (local.get $step) (i32.const 5))))
        (br_if $done (i32.eqz (i32.load offset=4 (local.get $record))))
        (local.set $at (i32.add (local.get $table) (i32.shl (i32.load offset=8 (local.get $record)) (i32.const 3))))
        (local.set $left (i32.add (local.get $table) (i32.shl (i32.load offset=16 (local.get $record)) (i32.const 3))))
        (local.set $right (i32.add (local.get $table) (i32.shl (i32.load offset=20 (local.get $record)) (i32.const 3))))
        (local.set $gains (i32.add (local.get $table) (i32.shl (i32.load offset=24 (local.get $record)) (i32.const 3))))
        (local.set $overlaps
          (i32.add (local.get $table) (i32.shl (i32.load offset=28 (local.get $record)) (i32.const 3))))

        ;; Every cell starts at −∞.
        (local.set $own (local.get $at))
        (local.set $end (i32.add (local.get $at) (i32.shl (i32.load offset=12 (local.get $record)) (i32.const 3))))
        (loop $eachCell
          (f64.store (local.get $own) (f64.const -inf))
          (br_if $eachCell (i32.lt_u (local.tee $own (i32.add (local.get $own) (i32.const 8))) (local.get $end))))

        (local.set $move (i32.add (local.get $moves) (i32.mul (i32.load (local.get $record)) (i32.const 10))))
        (local.set $end (i32.add (local.get $moves) (i32.mul (i32.load offset=4 (local.get $record)) (i32.const 10))))
        (loop $eachMove
          ;; own = max(own, left + right + (gain − overlap))
          (local.set $own (i32.add (local.get $at) (i32.shl (i32.load16_u (local.get $move)) (i32.const 3))))
          (v128.store64_lane 0 (local.get $own)
            (f64x2.pmax
              (v128.load64_zero (local.get $own))
              (f64x2.splat
                (f64.add
                  (f64.add
                    (f64.load (i32.add (local.get $left) (i32.shl (i32.load16_u offset=2 (local.get $move)) (i32.const 3))))
                    (f64.load (i32.add (local.get $right) (i32.shl (i32.load16_u offset=4 (local.get $move)) (i32.const 3)))))
                  (f64.sub
                    (f64.load (i32.add (local.get $gains) (i32.shl (i32.load16_u offset=6 (local.get $move)) (i32.const 3))))
                    (f64.load (i32.add (local.get $overlaps) (i32.shl (i32.load16_u offset=8 (local.get $move)) (i32.const 3)))))))))
          (br_if $eachMove (i32.lt_u (local.tee $move (i32.add (local.get $move) (i32.const 10))) (local.get $end))))

        (local.set $step (i32.add (local.get $step) (i32.const 1)))
        (br $eachStep)))
    (local.get $step))
)
