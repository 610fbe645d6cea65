# look-alike.bin was searched for: under it, the case rfc5652/ambiguous-key also decrypts to valid padding.
version: 1
keys:
  - secret-file: cek.bin
  - secret-file: look-alike.bin
