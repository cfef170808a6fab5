bad-name: Ein Name hat bis zu 24 Buchstaben oder Ziffern.
home-set: <green>Das Zuhause <white><home></white> ist gesetzt.
home-deleted: <green>Das Zuhause <white><home></white> ist gelöscht.
home-limit: Mehr als <limit> Orte kannst du nicht speichern. Lösche einen mit /delhome.
no-home: Du hast kein Zuhause namens <home>. Setze es mit /sethome <home>.
no-homes: Du hast noch kein Zuhause. Setze eines mit /sethome.
no-world: Diese Welt ist nicht geladen.
held-back: Etwas hat dich zurückgehalten.
arrived: <green>Du bist angekommen.
not-yourself: Nenne jemand anderen als dich selbst.
asked: <green>Du hast <player> gefragt.
request: <gold><player> möchte zu dir kommen. <click:run_command:'/tpaccept'><green>[Annehmen]
request-bar: "<player> wartet: /tpaccept oder /tpdeny"
no-request: Niemand wartet auf deine Antwort.
denied: <red><player> hat abgelehnt.
expired: <red><player> hat nicht geantwortet.
kit-given: <green>Hier ist dein Paket <kit>.
balance: "<gold>Münzen: <white><coins>"
paid: <green><from> hat <to> <coins> Münzen gezahlt.
too-poor: Das kostet <price> Münzen, und du hast <coins>.
no-room: Dein Inventar ist voll.
nothing-to-sell: Davon hast du nichts.
shop: Laden <page>/<pages>
buy: "<gray>Linksklick: für <gold><price></gold> kaufen"
sell: "<gray>Rechtsklick: für <gold><price></gold> verkaufen"
sidebar-homes: "<gold>Orte: <white><count>/<limit>"

bbmc:
  usage: "Verwendung: <usage>"
  no-permission: Diesen Befehl darfst du nicht benutzen.
  failed: Der Befehl ist fehlgeschlagen. Näheres steht im Protokoll des Servers.
  cooldown: Warte noch <time>.
  unknown-subcommand: <command> kennt <input> nicht.
  did-you-mean: Meintest du <guess>?
  missing: <argument> fehlt.
  too-many: <input> ist ein Wort zu viel.
  not-integer-min: <input> ist keine ganze Zahl ab <min>.
  not-online: Niemand namens <input> ist online.
