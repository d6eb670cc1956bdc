"""Usage: schema_kept.py OLD NEW. Fails unless a descriptor set only adds to an older one."""
import sys
from pathlib import Path

from google.protobuf.descriptor_pb2 import FileDescriptorSet


def facts(path: str) -> set:
    file = FileDescriptorSet.FromString(Path(path).read_bytes()).file[0]
    found = {("option", field.name, value) for field, value in file.options.ListFields()}
    collect(file.package, file.message_type, file.enum_type, found)
    return found


def collect(scope: str, messages, enums, found: set) -> None:
    for enum in enums:
        found.update((scope, enum.name, value.name, value.number) for value in enum.value)
    for message in messages:
        name = f"{scope}.{message.name}"
        found.add((name,))
        for field in message.field:
            oneof = message.oneof_decl[field.oneof_index].name if field.HasField("oneof_index") else ""
            found.add((name, field.name, field.number, field.label, field.type, field.type_name, oneof))
        collect(name, message.nested_type, message.enum_type, found)


old, new = map(facts, sys.argv[1:])
if old - new:
    sys.exit("fleet.proto has lost or changed:\n" + "\n".join(sorted(map(str, old - new))))
print(f"ok: fleet.proto keeps all {len(old)} released definitions, and adds {len(new - old)}")
