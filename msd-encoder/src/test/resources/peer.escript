#!/usr/bin/env escript
%% Compiles MinimumSet.asn with Erlang/OTP's ASN.1 compiler, and answers each term of cases.txt
%% with a line of answers.txt: its own encoding of the value, in hex. Where a case brings octets,
%% they must decode to that value.
main([]) ->
    ok = asn1ct:compile("MinimumSet.asn", [uper, maps]),
    {ok, Cases} = file:consult("cases.txt"),
    ok = file:write_file("answers.txt", [[binary:encode_hex(answer(Case)), $\n] || Case <- Cases]).

answer({Type, Value}) ->
    encode(Type, Value);
answer({Type, Value, Hex}) ->
    case decode(Type, binary:decode_hex(Hex)) of
        Value -> encode(Type, Value);
        Other -> error({Hex, decoded, Other, expected, Value})
    end.

encode({Edition, Type}, Value) ->
    encode('Wrapper', #{edition => Edition, content => encode(Type, Value)});
encode(Type, Value) ->
    {ok, Octets} = 'MinimumSet':encode(Type, Value),
    Octets.

decode({Edition, Type}, Octets) ->
    #{edition := Edition, content := Content} = decode('Wrapper', Octets),
    decode(Type, Content);
decode(Type, Octets) ->
    {ok, Value} = 'MinimumSet':decode(Type, Octets),
    Value.
