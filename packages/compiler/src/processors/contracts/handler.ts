import { isObject, type Json } from '../../core/json.js';
import { toJsonObject, type ArtifactHandler } from '../artifacts/index.js';
import { addContract } from './bundle.js';
import { renderContract } from './page.js';
import { findDeclaredProtocol, readContract } from './readers/contract.js';

/**
 * Moves the fields of a contract's `info`, such as its version, to the top level, so that they
 * appear among the facts at the top of the page.
 */
function liftInfoFields(content: Json = null): Json {
  const { info, ...rest } = toJsonObject(content);
  const canLift = isObject(info) && Object.keys(info).every((key) => !Object.hasOwn(rest, key));
  return canLift ? { ...info, ...rest } : content;
}

export const contractHandler: ArtifactHandler = {
  type: 'contract',
  isStandard: (value) => findDeclaredProtocol(value) !== undefined,
  read: readContract,
  getPageContent: ({ contract, content }) => (contract ? liftInfoFields(content) : content),
  render: ({ contract }, rest, view) =>
    contract ? renderContract(contract, rest, view) : view.renderSections(rest),
  bundle({ contract, links }, bundle) {
    if (contract) addContract(contract, links, bundle);
  },
};
