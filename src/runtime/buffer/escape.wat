;; Escapes UTF-8 or UTF-16, sixteen units at a time. It may read and write that many past the text.
(module
  (import "buffer" "memory" (memory 1))

  ;; The table starts with 16 bytes, one for each low half of a byte. Bit N is set if the byte whose
  ;; high half is N has an entity. Then come 16 bytes for each ASCII code: eight for its entity,
  ;; and then the entity's length. $wide is 1 for UTF-16. The result is where the output ends.
  (func (export "escape")
    (param $from i32) (param $end i32) (param $to i32) (param $table i32) (param $wide i32)
    (result i32)
    (local $block v128) (local $second v128) (local $plain i32) (local $entry i32)
    (loop $next
      (v128.store (local.get $to) (local.tee $block (v128.load (local.get $from))))
      (if (local.get $wide)
        (then
          (v128.store offset=16 (local.get $to) (local.tee $second (v128.load offset=16 (local.get $from))))
          ;; One byte for each unit, with 128 for all that are not ASCII.
          (local.set $block
            (i8x16.narrow_i16x8_u
              (i16x8.min_u (local.get $block) (i16x8.splat (i32.const 128)))
              (i16x8.min_u (local.get $second) (i16x8.splat (i32.const 128)))))))

      ;; How many units come before the first with an entity: 16 if there is none.
      (local.set $plain
        (i32.ctz (i32.xor (i32.const -1) (i8x16.bitmask (i8x16.eq
          (i8x16.splat (i32.const 0))
          (v128.and
            (i8x16.swizzle
              (v128.load (local.get $table))
              (v128.and (local.get $block) (i8x16.splat (i32.const 15))))
            (i8x16.swizzle
              (v128.const i8x16 1 2 4 8 16 32 64 128 0 0 0 0 0 0 0 0)
              (i8x16.shr_u (local.get $block) (i32.const 4)))))))))
      (local.set $from (i32.add (local.get $from) (i32.shl (local.get $plain) (local.get $wide))))
      (local.set $to (i32.add (local.get $to) (i32.shl (local.get $plain) (local.get $wide))))

      (if (i32.lt_u (local.get $from) (local.get $end))
        (then
          (br_if $next (i32.eq (local.get $plain) (i32.const 16)))
          (local.set $entry
            (i32.add (local.get $table) (i32.shl (i32.load8_u (local.get $from)) (i32.const 4))))
          (v128.store (local.get $to)
            (select
              (v128.load8x8_u offset=16 (local.get $entry))
              (v128.load64_zero offset=16 (local.get $entry))
              (local.get $wide)))
          (local.set $to
            (i32.add (local.get $to) (i32.shl (i32.load8_u offset=24 (local.get $entry)) (local.get $wide))))
          (local.set $from (i32.add (local.get $from) (i32.shl (i32.const 1) (local.get $wide))))
          (br $next))))

    ;; Take back what was copied from past the end.
    (i32.sub (local.get $to) (i32.sub (local.get $from) (local.get $end)))))
