# The receiver of most cases. Every key in this folder is a throw-away test key.
version: 1
names:
  - dn: CN=Device 1,O=Example
  - { type: 2.999.6, text: device-1 }
communities: [2.999.3]
hardware: { type: 2.999.4, serial: "0105" }
device-bindings: [token-7]
trust: [root.cer, post-quantum-root.cer]
crls: [crls.pem]
keys:
  - private-key: device-rsa.pem
  - private-key: device-small.pem
  - private-key: device-ec.pem
  - private-key: device-x25519.pem
  - private-key: device-dh.pem
  - private-key: device-ml-kem.pem
  - { id: "01", secret-file: kek.bin }
  - { id: "02", secret-file: cek.bin }
  - password-file: password.txt
signing:
  private-key: device-signing.pem
clearances:
  - policy: 2.999.2.1
    up-to: secret
    categories:
      - { tag: 2.999.5.1, values: [1, 2] }
      - { tag: 2.999.5.2, values: [7] }
  # A policy with two levels of its own, between restricted and confidential.
  - policy: 2.999.2.2
    hierarchy: [unmarked, unclassified, restricted, 12, 11, confidential, secret, top-secret]
    up-to: top-secret
