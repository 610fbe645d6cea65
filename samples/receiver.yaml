# yaml-language-server: $schema=../receiver.schema.json
version: 1
names:
  - dn: CN=Device 1,O=Example
trust: [../corpus/context/root.cer]
crls: [../corpus/context/crls.pem]
keys:
  - private-key: ../corpus/context/device-rsa.pem
signing:
  private-key: ../corpus/context/device-signing.pem
