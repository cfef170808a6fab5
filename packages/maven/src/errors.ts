import { BbmcError } from '@bbmc/native';
import type { Answer, Problem } from './answer.js';

/** The codes of a `MavenError`. */
export type MavenCode =
  'MAVEN_COORDINATES' | 'MAVEN_NOT_FOUND' | 'MAVEN_OFFLINE' | 'MAVEN_CHECKSUM' | 'MAVEN_SETTINGS' | 'MAVEN_FAILED';

/** A library could not be resolved. */
export class MavenError extends BbmcError {
  /** What kind of failure it was. */
  declare readonly code: MavenCode;
  /** The coordinates of the artifact at fault, which may be a dependency of one that was asked for. */
  readonly artifact: string | undefined;

  constructor(code: MavenCode, message: string, artifact?: string) {
    // An address may hold a password.
    super(code, message.replace(/(?<=:\/\/)[^\s/]*@/g, ''));
    this.artifact = artifact;
  }
}

/** @param through the libraries through which the artifact is needed */
export function errorFor(problem: Problem, answer: Answer, through: readonly string[] = []): MavenError {
  const { kind, artifact, repository } = problem;
  const detail = problem.detail.trim().replace(/\.$/, '');
  const subject = `${artifact ?? 'The libraries'}${through.length > 0 ? `, which ${through.at(-1)} needs,` : ''}`;
  const failed = `${subject} could not be ${repository ? `downloaded from ${repository}` : 'resolved'}: ${detail}.`;
  const error = (code: MavenCode, message: string) => new MavenError(code, message, artifact);
  switch (kind) {
    case 'settings':
      return error('MAVEN_SETTINGS', `Maven's settings cannot be read. Correct the file.\n${detail}`);
    case 'unreachable':
      return error('MAVEN_OFFLINE', `${failed} You may be offline. Behind a proxy, set HTTPS_PROXY.`);
    case 'checksum':
      return error('MAVEN_CHECKSUM', `${failed} Nothing was kept. Try again, or use another mirror.`);
    case 'missing':
      return answer.offline
        ? error('MAVEN_OFFLINE', `${subject} is not in ${answer.localRepository}, and Maven is to stay offline.`)
        : error(
            'MAVEN_NOT_FOUND',
            `${subject} was not found in ${answer.repositories?.join(' or ')}. ` +
              'Check its name and version, or add the repository that has it.',
          );
    default:
      return error(
        'MAVEN_FAILED',
        /\b40[13]\b/.test(detail) ? `${failed} Give its credentials as a <server> in ~/.m2/settings.xml.` : failed,
      );
  }
}
