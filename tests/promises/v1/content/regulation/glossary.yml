lygte:
  term: lygte
  english: lamp
  text: Et lys ved sporet.
  defined: demo/1.1
