// The framework's classes that several rules name.

export const ELOQUENT = 'Illuminate\\Database\\Eloquent';
export const MODEL = `${ELOQUENT}\\Model`;
export const BUILDER = `${ELOQUENT}\\Builder`;
export const MODEL_COLLECTION = `${ELOQUENT}\\Collection`;
export const RELATIONS = `${ELOQUENT}\\Relations`;
export const RELATION = `${RELATIONS}\\Relation`;
export const FACTORY = `${ELOQUENT}\\Factories\\Factory`;
export const SOFT_DELETES = `${ELOQUENT}\\SoftDeletes`;
export const QUERY_BUILDER = 'Illuminate\\Database\\Query\\Builder';
export const COLLECTION = 'Illuminate\\Support\\Collection';
export const ENUMERABLE = 'Illuminate\\Support\\Enumerable';
export const FACADE = 'Illuminate\\Support\\Facades\\Facade';
export const APPLICATION = 'Illuminate\\Foundation\\Application';
export const REQUEST = 'Illuminate\\Http\\Request';
