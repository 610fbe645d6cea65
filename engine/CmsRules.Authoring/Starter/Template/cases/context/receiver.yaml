# yaml-language-server: $schema=../../schemas/receiver.schema.json
# The device that the cases are checked as. The keys in this folder are for tests: never trust them anywhere else.
version: 1
trust: [source.pem]
keys:
  - { private-key: device.key, certificate: device.pem }
