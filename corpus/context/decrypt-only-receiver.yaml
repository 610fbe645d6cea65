# Its secrets decrypt, but prove nothing about who made a package.
version: 1
trust: [root.cer]
crls: [crls.pem]
keys:
  - { id: "01", secret-file: kek.bin, proves-origin: false }
  - { id: "03", secret-file: kek.bin }
  - { password-file: password.txt, proves-origin: false }
