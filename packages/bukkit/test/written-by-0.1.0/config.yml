greeting: "&6Grüß dich: #1"
empty: ""

# In blocks.
# Two lines.
radius: 5
sounds:
  enabled: true
  volume: 0.5
none: []
texts:
  id: "123456789012345678"
  "007": "no"
  lines: |+
    one
      two

  "<<": " padded "
   k: a b
  "": "\t😀\r"
  "null": "null"
warps:
  - name: spawn
    at:
      - 0
      - -64.5
      - 1e+21
  - name: ""
    at: []
