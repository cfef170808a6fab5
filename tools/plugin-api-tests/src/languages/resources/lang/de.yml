greeting: "&aHallo <player>, schön dich zu sehen!"
poor: Dir fehlen <amount> Münzen.
bbmc:
  usage: "So geht es: <usage>"
  not-integer-min: <input> ist keine ganze Zahl ab <min>.
  unknown-material: Das Material <input> gibt es nicht.
  did-you-mean: Meintest du <gold><guess></gold>?
