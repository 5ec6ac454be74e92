;; Half an iteration of the primal–dual method, on four variables at a time. sweep.ts has the same in TypeScript, and
;; explains the layout. Addresses are in bytes.
(module
  (import "host" "memory" (memory 1))

  (func (export "sweep")
    (param $slices i32) (param $wide i32) (param $lengths i32) (param $entries i32) (param $records i32)
    (param $values i32) (param $reflected i32)
    (param $scale f32) (param $ofAnchor f32) (param $ofNext f32) (param $ofValue f32)
    (local $end i32) (local $slope v128) (local $value v128) (local $next v128)

    (block $done
      (loop $slice
        (br_if $done (i32.eqz (local.get $slices)))
        (local.set $slope (v128.const i32x4 0 0 0 0))
        (local.set $end (i32.add (local.get $entries) (i32.shl (i32.load (local.get $lengths)) (i32.const 5))))

        ;; slope += coefficient × input, with the four inputs gathered lane by lane
        (block $summed
          (br_if $summed (i32.eq (local.get $entries) (local.get $end)))
          (loop $entry
            (local.set $slope
              (f32x4.add
                (local.get $slope)
                (f32x4.mul
                  (v128.load offset=16 (local.get $entries))
                  (v128.load32_lane 3 (i32.load offset=12 (local.get $entries))
                    (v128.load32_lane 2 (i32.load offset=8 (local.get $entries))
                      (v128.load32_lane 1 (i32.load offset=4 (local.get $entries))
                        (v128.load32_zero (i32.load (local.get $entries)))))))))
            (br_if $entry
              (i32.ne (local.tee $entries (i32.add (local.get $entries) (i32.const 32))) (local.get $end)))))

        ;; The lanes of a wide slice are parts of one sum.
        (if (local.get $wide)
          (then
            (local.set $wide (i32.sub (local.get $wide) (i32.const 1)))
            (local.set $slope
              (f32x4.add (local.get $slope)
                (i8x16.shuffle 8 9 10 11 12 13 14 15 0 1 2 3 4 5 6 7 (local.get $slope) (local.get $slope))))
            (local.set $slope
              (f32x4.add (local.get $slope)
                (i8x16.shuffle 4 5 6 7 0 1 2 3 12 13 14 15 8 9 10 11 (local.get $slope) (local.get $slope))))))

        ;; next = value + scale × step × (base + slope), held between the lowest and the highest
        (local.set $value (v128.load (local.get $values)))
        (local.set $next
          (f32x4.pmin
            (f32x4.pmax
              (f32x4.add
                (local.get $value)
                (f32x4.mul
                  (f32x4.mul (f32x4.splat (local.get $scale)) (v128.load offset=16 (local.get $records)))
                  (f32x4.add (v128.load (local.get $records)) (local.get $slope))))
              (v128.load offset=32 (local.get $records)))
            (v128.load offset=48 (local.get $records))))
        (v128.store (local.get $reflected)
          (f32x4.sub (f32x4.add (local.get $next) (local.get $next)) (local.get $value)))
        (v128.store (local.get $values)
          (f32x4.add
            (f32x4.mul (f32x4.splat (local.get $ofAnchor)) (v128.load offset=64 (local.get $records)))
            (f32x4.add
              (f32x4.mul (f32x4.splat (local.get $ofNext)) (local.get $next))
              (f32x4.mul (f32x4.splat (local.get $ofValue)) (local.get $value)))))

        (local.set $lengths (i32.add (local.get $lengths) (i32.const 4)))
        (local.set $records (i32.add (local.get $records) (i32.const 80)))
        (local.set $values (i32.add (local.get $values) (i32.const 16)))
        (local.set $reflected (i32.add (local.get $reflected) (i32.const 16)))
        (local.set $slices (i32.sub (local.get $slices) (i32.const 1)))
        (br $slice)))))
