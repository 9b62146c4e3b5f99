module: vm
version: 1.10
enums:
  - type: opcode
    prefix: op
    members:
      - { id: push, value: 1 }
      - { id: add, value: 16 }
      - { id: return, value: 255 }
  - type: flag
    prefix: flag
    members:
      - { id: zero, value: 1 }
      - { id: carry, value: 2 }
