// Checks the bodies of a class's methods and hooks. A trait's are checked as members of every class that uses it.
import type { Finding } from '../../issues/finding.js';
import { docblockOf } from '../../parser/docblock/parse.js';
import type { MethodDecl, PropertyDecl } from '../../parser/php/ast.js';
import type { ClassSymbol } from '../../symbols/class-symbol.js';
import { MethodSymbol } from '../../symbols/method-symbol.js';
import type { PropertySymbol } from '../../symbols/property-symbol.js';
import { checkFunctionBody, checkHookBodies } from '../bodies.js';
import { FileCheck } from '../file-check.js';
import { placeOf } from '../overrides/override.js';

type Member = MethodSymbol | PropertySymbol;

export function checkMemberBodies(check: FileCheck, symbol: ClassSymbol): void {
  const users = symbol.flavor === 'trait' ? check.codebase.usersOf(symbol).map(membersWithBodies) : [];
  for (const [code, own] of membersWithBodies(symbol)) {
    if (own.scope.host !== symbol) {
      if (symbol.decl.isAnonymous) checkForAnonymousUser(check, symbol, own);
      continue;
    }
    // A trait's member is checked by itself only if no class has it.
    const imported = users.flatMap((members) => members.get(code) ?? []);
    const reported = new Set<string>();
    for (const member of imported.length > 0 ? imported : [own]) checkBody(check, member, reported);
  }
}

/** Keyed by declaration, so that a method with aliases counts once. */
function membersWithBodies(symbol: ClassSymbol): Map<MethodDecl | PropertyDecl['hooks'], Member> {
  const found = new Map<MethodDecl | PropertyDecl['hooks'], Member>();
  for (const method of symbol.methods.values()) {
    const { decl } = method;
    if (decl.body && !decl.isAbstract && (!found.has(decl) || method.name === decl.name.name)) found.set(decl, method);
  }
  for (const property of symbol.properties.values())
    if (property.decl.hooks.length > 0) found.set(property.decl.hooks, property);
  return found;
}

function keyOf({ type, start }: Finding): string {
  return `${type} ${start}`;
}

/** Drops the findings in `reported`, so that a fault in a trait is reported once, however many classes use it. */
function checkBody(check: FileCheck, member: Member, reported: Set<string>): void {
  const first = check.findings.length;
  check.guard(member.decl.name, member.displayName, () =>
    member instanceof MethodSymbol ? checkFunctionBody(check, member) : checkHookBodies(check, member),
  );
  const fresh = check.findings
    .splice(first)
    .filter((finding) => finding.type === 'Trace' || !reported.has(keyOf(finding)));
  for (const finding of fresh) {
    reported.add(keyOf(finding));
    check.findings.push(finding);
  }
}

/**
 * Checks a trait's member in the file of an anonymous class that uses it, and reports the faults that the trait alone
 * lacks. The trait's file cannot do this, because the types of an anonymous class depend on the body around it.
 */
function checkForAnonymousUser(check: FileCheck, user: ClassSymbol, member: Member): void {
  const { host: trait, file, role } = member.scope;
  if (!trait || role !== 'project') return;
  if (file === check.file) return checkBody(check, member, new Set(check.findings.map(keyOf)));
  const { codebase, settings, plugins } = check;
  codebase.dependOn(`bodies ${trait.name}`);
  const { start, end } = member.decl;
  // Skip a member that declares a class: its one symbol must not depend on which file was checked first.
  if (file.classes.some((decl) => start <= decl.start && decl.end <= end)) return;
  const [alone, asUsed] = [
    new FileCheck(codebase, file, settings, plugins),
    new FileCheck(codebase, file, settings, plugins),
  ];
  const reported = new Set<string>();
  const own =
    member instanceof MethodSymbol
      ? trait.methods.get(member.decl.name.name.toLowerCase())
      : trait.properties.get(member.name);
  if (own) checkBody(alone, own, reported);
  checkBody(asUsed, member, reported);
  const comments = file.comments.filter(
    (comment) => comment.start < end && (start < comment.ownerEnd || start < comment.end),
  );
  const isSilenced = ({ type }: Finding): boolean =>
    comments.some(
      (comment) =>
        comment.text.includes('@phpstan-ignore') ||
        docblockOf(comment).suppressed.some(({ name }) => name === type || name === 'all'),
    );
  for (const finding of asUsed.findings.filter((each) => each.type !== 'Trace' && !isSilenced(each))) {
    const { type, message, reasons, symbol } = finding;
    check.report(type, placeOf(user, member), `In ${trait.displayName}::${member.name}: ${message}`, {
      reasons,
      symbol,
    });
  }
}
