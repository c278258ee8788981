// A temperature is the shop's, a part's or the service's, by what is asked.

import { unitOf } from "../../answer/units.js";
import type { CommandName } from "../../answer/wording/commands.js";
import { hasBothParts } from "../../commands/shared/pair.js";
import { REFERENCE_C } from "../../core/joint/shrinking.js";
import { tidy } from "../../core/numbers.js";
import type { Mention } from "../roles/mentions.js";
import { leadingQuantity } from "../roles/mentions.js";
import { ownerOf } from "../roles/quantities.js";
import type { Roles } from "../roles/read-roles.js";
import { isTemperature } from "./facts.js";

const SHOP_C = { min: 0, max: 45 };
const isShopLike = (celsius: number): boolean => celsius >= SHOP_C.min && celsius <= SHOP_C.max;

function celsiusOf(mention: Mention, { findings, scale }: Roles): number[] {
  const values = mention.figure.values.map((quantity) => scale.value(quantity, "temperature"));
  if (mention.label !== "delta") return values;
  const { factor } = unitOf(scale.unitFor(leadingQuantity(mention), "temperature") ?? "C");
  const sign = findings.has("cooling") ? -1 : 1;
  return [tidy((findings.given.ambient ?? REFERENCE_C) + sign * factor * leadingQuantity(mention).value)];
}

export function placeTemperatures(roles: Roles, command: CommandName): void {
  const { findings, parts } = roles;
  const { given } = findings;
  const mentions = findings.takeLoose(isTemperature);
  const readingsOf = (some: readonly Mention[]) =>
    some.flatMap((mention) => celsiusOf(mention, roles).map((celsius) => ({ celsius, mention })));
  const absolute = readingsOf(mentions.filter(({ label }) => label !== "delta"));
  const seated = given.i !== undefined || hasBothParts(given);
  const joining = command === "heat" || command === "cool";
  const others = mentions.length > 1 || absolute.length > 1 || given.coolant !== undefined || given.oven !== undefined;
  const shop =
    command === "measure" || given.ambient !== undefined
      ? undefined
      : absolute.find(({ celsius, mention }) => {
          const ownedInService =
            !joining && mentions.length > 1 && ownerOf(mention, parts, findings)?.adjacent && celsius > 25;
          return (
            isShopLike(celsius) && !ownedInService && (others || (joining ? seated : celsius >= 15 && celsius <= 27))
          );
        });
  if (shop) findings.set("ambient", shop.celsius, shop.mention);

  const rest = [
    ...absolute.filter((reading) => reading !== shop),
    ...readingsOf(mentions.filter(({ label }) => label === "delta")),
  ];
  const owners = rest.slice(0, 2).map(({ mention }) => ownerOf(mention, parts, findings)?.side);
  const apart = rest.length === 2 && owners[0] && owners[1] && owners[0] !== owners[1];
  rest.forEach(({ celsius, mention }, index) => {
    const side = joining
      ? celsius > (given.ambient ?? REFERENCE_C)
        ? "hub"
        : "shaft"
      : apart
        ? owners[index]
        : undefined;
    // A gauge said to be at 20 °C is what the correction assumes.
    if (command === "measure" && rest.length > 1 && Math.abs(celsius - REFERENCE_C) < 0.5) return;
    findings.set(side && rest.length > 1 ? `t_${side}` : "t", celsius, mention);
  });
}
